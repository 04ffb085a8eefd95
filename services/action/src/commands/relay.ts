import { type CommandMessage, commandStream, nodeReplica, resultStream } from '@fleetglass/contracts';
import { busHeaders } from '@fleetglass/contracts/bus';
import {
  coalesce,
  type Fragment,
  lockForTransaction,
  type QueueMessage,
  type ServiceContext,
  type Sql,
  type WorkQueue,
} from '@fleetglass/runtime';
import { obstacleTo } from './obstacle.ts';
import type { CommandRow } from './store.ts';

const BATCH_SIZE = 100;
/** A command that has waited this long may have been put on the queue before a crash, and run since. */
const IN_DOUBT_AFTER_MS = 2000;
const RESULTS_WAIT_MS = 500;

function messageOf(row: CommandRow): QueueMessage {
  const { id: action, component, component_id, command, args, expires_at, cause } = row;
  return {
    id: row.message_id,
    body: JSON.stringify({ action, component, component_id, command, args, expires_at } satisfies CommandMessage),
    ttlMs: Date.parse(expires_at) - Date.now(),
    headers: { [busHeaders.correlationId]: cause.correlationId, ...cause.trace },
  };
}

function isOver(sql: Sql): Fragment {
  return sql`in_queue and (finished_at is not null or expires_at <= ${new Date().toISOString()})`;
}

function isUnpublished(sql: Sql, epoch: string): Fragment {
  return sql`in_queue and status = 'queued' and expires_at > ${new Date().toISOString()} and queue_epoch is distinct from ${epoch}`;
}

/** Keeps each node's queue equal to its unfinished commands. Every step can be repeated after a crash. */
export class Relay {
  readonly #context: ServiceContext;
  readonly #queue: WorkQueue;

  constructor(context: ServiceContext) {
    this.#context = context;
    this.#queue = context.workQueue(commandStream);
  }

  /** Covers everything that was committed before the call. One node's failure holds up no other. */
  readonly flush: () => Promise<void> = coalesce(async () => {
    const { unscoped, model, awaitLane } = this.#context;
    const { sql } = unscoped;
    if ((await sql`select from actions where in_queue limit 1`).length === 0) return;
    const [epoch] = await Promise.all([this.#queue.epoch(), model.catchUp()]);
    const work = await sql<{ node_id: string; has_over: boolean; oldest: string | null }[]>`
      select node_id, bool_or(${isOver(sql)}) as has_over, min(created_at) filter (where ${isUnpublished(sql, epoch)}) as oldest
      from actions where in_queue and ((${isOver(sql)}) or (${isUnpublished(sql, epoch)})) group by node_id`;
    const failures: unknown[] = [];
    let readResults: Promise<boolean> | undefined;
    for (const { node_id, has_over, oldest } of work) {
      try {
        if (has_over) await this.#inBatches(node_id, (sql) => this.#withdraw(sql, node_id));
        if (oldest === null || !model.of(nodeReplica).get(node_id)?.token) continue;
        // After its own restart NATS forgets the ids of acknowledged messages. Then only their results tell of them.
        if (Date.now() - Date.parse(oldest) > IN_DOUBT_AFTER_MS) {
          readResults ??= awaitLane(resultStream, 0, RESULTS_WAIT_MS);
          if (!(await readResults)) continue;
        }
        await this.#inBatches(node_id, (sql) => this.#publish(sql, node_id, epoch));
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  });

  /** One copy at a time works on a node's queue, which keeps it in order. */
  async #inBatches(nodeId: string, step: (sql: Sql) => Promise<number>): Promise<void> {
    for (let count = BATCH_SIZE; count === BATCH_SIZE; ) {
      count = await this.#context.unscoped.transact({ operation: 'action.relay' }, async ({ sql }) => {
        await lockForTransaction(sql, `queue of ${nodeId}`);
        return step(sql);
      });
    }
  }

  /** The rows stay locked meanwhile, so nothing is published after its cancellation has returned. */
  async #publish(sql: Sql, nodeId: string, epoch: string): Promise<number> {
    const { model } = this.#context;
    const rows = await sql<CommandRow[]>`
      select * from actions where node_id = ${nodeId} and ${isUnpublished(sql, epoch)}
      order by position limit ${BATCH_SIZE} for update`;
    if (rows.length === 0) return 0;
    await model.catchUp();
    const token = model.of(nodeReplica).get(nodeId)?.token;
    if (!token) return 0;
    const free = rows.filter((row) => !obstacleTo(row, model));
    const sequences: number[] = [];
    for (const row of free) sequences.push(await this.#queue.put(token, messageOf(row)));
    await sql`
      update actions a set token = ${token}, queue_epoch = ${epoch}, queue_sequence = put.sequence
      from unnest(${free.map(({ id }) => id)}::uuid[], ${sequences}::bigint[]) as put (id, sequence) where a.id = put.id`;
    return free.length;
  }

  async #withdraw(sql: Sql, nodeId: string): Promise<number> {
    const rows = await sql<CommandRow[]>`
      select * from actions where node_id = ${nodeId} and ${isOver(sql)} order by position limit ${BATCH_SIZE}`;
    // A crash can have come between putting a message and noting its sequence.
    const token = this.#context.model.of(nodeReplica).get(nodeId)?.token;
    const unnoted =
      token && rows.some((row) => row.queue_sequence === null) ? await this.#queue.sequences(token) : null;
    await Promise.all(
      rows.map(({ message_id, queue_sequence }) => {
        const sequence = queue_sequence ?? unnoted?.get(message_id);
        return sequence && this.#queue.remove(message_id, sequence);
      }),
    );
    await sql`update actions set in_queue = false where id = any(${rows.map(({ id }) => id)}::uuid[])`;
    return rows.length;
  }
}

import { durationMs, HEARTBEAT_EVERY_MS, nodeOperations, nodeReplica } from '@fleetglass/contracts';
import { causeOf, fromNode, type Handler, type ServiceContext } from '@fleetglass/runtime';
import { isSilent } from './silence.ts';
import { type NodeRow, nodes } from './table.ts';

const CHECK_EVERY_MS = 500;
/** A longer time between two checks means that this process, the bus or the database stood still. */
const MAX_CHECK_GAP_MS = 2000;
const BEATS_PER_SILENCE = 3;

type Heard = Pick<NodeRow, 'id' | 'tenant_id' | 'silent_after' | 'last_seen_at'> & { unheard_ms: number };

export function heartbeatHandler({ unscoped }: ServiceContext): Handler {
  return fromNode(nodeOperations.heartbeat, async (report, call) => {
    const { node } = call;
    const { agent = null, spooled_samples = null, dropped_samples = null } = report;
    // The lock orders this with the check for silence: either that sees this heartbeat, or this sees `silent`.
    const [current] = await unscoped.sql<Pick<NodeRow, 'status'>[]>`
      with node as (select id, status from nodes where id = ${node.id} for share)
      insert into heartbeats (node_id, last_seen_at, agent, spooled_samples, dropped_samples)
      select id, clock_timestamp(), ${agent}, ${spooled_samples}, ${dropped_samples} from node
      on conflict (node_id) do update set last_seen_at = excluded.last_seen_at,
        agent = coalesce(excluded.agent, heartbeats.agent),
        spooled_samples = coalesce(excluded.spooled_samples, heartbeats.spooled_samples),
        dropped_samples = coalesce(excluded.dropped_samples, heartbeats.dropped_samples)
      returning (select status from node)`;
    if (current?.status !== 'online') {
      await unscoped.transact(causeOf(call), async (transaction) => {
        const store = transaction.storeIn(node.tenant_id);
        const row = await store.target(nodes, node.id);
        if (row.status !== 'revoked') await store.update(nodes, row, { status: 'online' });
      });
    }
    return { every_ms: Math.min(HEARTBEAT_EVERY_MS, Math.floor(durationMs(node.silent_after) / BEATS_PER_SILENCE)) };
  });
}

function markSilent({ unscoped }: ServiceContext, { id, tenant_id, last_seen_at }: Heard): Promise<void> {
  return unscoped.transact({ operation: 'node.silence' }, async (transaction) => {
    const store = transaction.storeIn(tenant_id);
    await store.lockAll(nodes, (sql) => sql`t.id = ${id}`);
    const row = await store.find(nodes, id);
    if (row?.status === 'online' && row.last_seen_at === last_seen_at)
      await store.update(nodes, row, { status: 'silent' });
  });
}

/** Every copy checks, each by the database's clock and by how long it has itself been able to listen. */
export function watchForSilence(context: ServiceContext): void {
  const { background, model, nats, unscoped } = context;
  let listeningSinceMs = Date.now();
  let checkedAtMs = listeningSinceMs;

  const readOnline = async (): Promise<Heard[]> => {
    if (![...model.of(nodeReplica).values()].some(({ status }) => status === 'online')) return [];
    // A heartbeat needs both the bus and the database, so this tries both.
    await model.catchUp();
    return unscoped.sql<Heard[]>`
      select id, tenant_id, silent_after, last_seen_at, extract(epoch from now() - last_seen_at)::float8 * 1000 as unheard_ms
      from nodes join heartbeats on node_id = id where status = 'online'`;
  };
  background.every('node silence', CHECK_EVERY_MS, async () => {
    const online = await readOnline().catch((error: unknown) => {
      checkedAtMs = 0;
      throw error;
    });
    const nowMs = Date.now();
    if (nowMs - checkedAtMs > MAX_CHECK_GAP_MS) listeningSinceMs = nowMs;
    checkedAtMs = nowMs;
    const listeningMs = nowMs - listeningSinceMs;
    for (const node of online) {
      if (isSilent(node.unheard_ms, durationMs(node.silent_after), listeningMs)) await markSilent(context, node);
    }
  });
  void (async () => {
    for await (const { type } of nats.status()) if (type === 'reconnect') checkedAtMs = 0;
  })();
}

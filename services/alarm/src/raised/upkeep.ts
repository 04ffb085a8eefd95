import { componentReplica, type EntryOf, nodeReplica } from '@fleetglass/contracts';
import type { Model, ServiceContext, Sql, Transaction, WriteStore } from '@fleetglass/runtime';
import { type AlarmRow, alarmTable } from '../alarms/store.ts';
import { latestRaised, lockRaised, openRaised, resolveRaised } from './store.ts';

/** Changes wake the loop. This finds an alarm that was committed just after its component changed. */
const POLL_MS = 15_000;
const OWNERS_PER_WRITE = 200;

type Node = EntryOf<typeof nodeReplica>;

/** What raised alarms say of one component or node. */
interface Carried {
  tenant_id: string;
  field: 'component' | 'node';
  id: string;
  name: string;
  is_open: boolean;
}

interface Chore {
  tenantId: string;
  run(store: WriteStore, transaction: Transaction): Promise<unknown>;
}

function endReason({ field, id }: Carried, model: Model): string | undefined {
  if (field === 'component') return model.of(componentReplica).get(id) ? undefined : 'component_deleted';
  const status = model.of(nodeReplica).get(id)?.status;
  if (status === undefined) return 'node_deleted';
  if (status === 'revoked') return 'node_revoked';
  return status === 'silent' ? undefined : 'cleared';
}

function openAlarmsOf(store: WriteStore, { field, id }: Carried): Promise<AlarmRow[]> {
  return store.lockAll(
    alarmTable,
    (sql) => sql`t.${sql(`${field}_id`)} = ${id} and t.dedup_key is not null and t.status = 'open'`,
  );
}

/** Only open ones get a record, as with a rule's alarms. */
async function rename(store: WriteStore, { sql, at }: Transaction, owner: Carried, name: string): Promise<void> {
  const { field, id } = owner;
  for (const alarm of await openAlarmsOf(store, owner)) await store.update(alarmTable, alarm, { [field]: name });
  await sql`
    update alarms set ${sql(field)} = ${name}, version = version + 1, updated_at = ${at}
    where ${sql(`${field}_id`)} = ${id} and dedup_key is not null and ${sql(field)} <> ${name}`;
}

async function raiseSilence(store: WriteStore, { id, name }: Node): Promise<void> {
  const latest = (await latestRaised(store, 'node', [id])).get(id);
  // After the last one even if this copy's clock is behind another's.
  const startMs = Math.max(Date.now(), latest ? Date.parse(latest.opened_at) + 1 : 0);
  const message = `The node ${name} has stopped sending heartbeats.`;
  await openRaised(
    store,
    { source: 'node', dedup_key: id, rule: 'node-silent', severity: 'high', message, node: name, node_id: id },
    { startMs, endMs: null },
  );
}

/** How the alarms differ from the fleet. The model is read after them, so it is never the older of the two. */
async function findChores(sql: Sql, model: Model, tenantId: string | null): Promise<Chore[]> {
  const carried = await sql<Carried[]>`
    select tenant_id, case when node_id is null then 'component' else 'node' end as field,
      coalesce(node_id, component_id) as id, coalesce(node, component) as name, bool_or(status = 'open') as is_open
    from alarms
    where dedup_key is not null and coalesce(node_id, component_id) is not null
      and (${tenantId}::uuid is null or tenant_id = ${tenantId})
    group by 1, 2, 3, 4`;
  await model.catchUp();
  const chores: Chore[] = [];
  for (const owner of carried) {
    const add = (run: Chore['run']): unknown => chores.push({ tenantId: owner.tenant_id, run });
    const name = (owner.field === 'node' ? model.of(nodeReplica) : model.of(componentReplica)).get(owner.id)?.name;
    if (name !== undefined && name !== owner.name) add((store, transaction) => rename(store, transaction, owner, name));
    const reason = owner.is_open && endReason(owner, model);
    if (!reason) continue;
    add(async (store) => {
      for (const alarm of await openAlarmsOf(store, owner)) await resolveRaised(store, alarm, Date.now(), reason);
    });
  }
  const alarmed = new Set(carried.filter(({ is_open }) => is_open).map(({ id }) => id));
  for (const node of model.of(nodeReplica).values()) {
    if (node.status === 'silent' && !alarmed.has(node.id) && (tenantId ?? node.tenant_id) === node.tenant_id)
      chores.push({ tenantId: node.tenant_id, run: (store) => raiseSilence(store, node) });
  }
  return chores;
}

/**
 * Keeps one alarm open for each silent node, and makes raised alarms follow their component or node. It compares states
 * under a lock and remembers nothing, so copies and restarts repeat nothing.
 */
export function startRaisedUpkeep({ background, model, unscoped }: ServiceContext): void {
  const wake = background.every('raised alarms', POLL_MS, async () => {
    for (const tenantId of new Set((await findChores(unscoped.sql, model, null)).map((chore) => chore.tenantId))) {
      await unscoped.transact({ operation: 'alarm.follow_fleet' }, async (transaction) => {
        const store = transaction.storeIn(tenantId);
        await lockRaised(store);
        const chores = await findChores(transaction.sql, model, tenantId);
        for (const { run } of chores.slice(0, OWNERS_PER_WRITE)) await run(store, transaction);
        if (chores.length > OWNERS_PER_WRITE) wake();
      });
    }
  });
  const listeners = [
    model.of(componentReplica).onChange((before, after) => {
      if (before && before.name !== after?.name) wake();
    }),
    model.of(nodeReplica).onChange((before, after) => {
      if (before?.name !== after?.name || before?.status !== after?.status) wake();
    }),
  ];
  for (const stop of listeners) background.signal.addEventListener('abort', stop);
}

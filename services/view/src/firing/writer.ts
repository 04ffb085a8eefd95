import { Alarm, alarmOperations, type ChangeRecord, recordStream } from '@fleetglass/contracts';
import type { Lane, Processor, Reader, ServiceContext, Sql } from '@fleetglass/runtime';
import { Rebuild } from '../mirror/rebuild.ts';
import { nextRevision } from '../mirror/revisions.ts';
import { announceChange } from '../mirror/source.ts';
import { ALARMS, closeOthers, newestRevision, renameRule, storeAlarms, type TenantAlarm } from './store.ts';

function isRuleRename({ resource, before, after }: ChangeRecord): boolean {
  return resource === 'alarm_rule' && before !== null && after !== null && before.name !== after.name;
}

async function applyRecords(sql: Sql, records: readonly ChangeRecord[]): Promise<void> {
  const revision = await nextRevision(sql);
  const alarms = records
    .filter(({ resource, after }) => resource === 'alarm' && after)
    .map(({ tenant_id, after }) => ({ ...Alarm.parse(after), tenant_id }));
  await storeAlarms(sql, alarms, revision);
  for (const { resource_id, after } of records.filter(isRuleRename))
    await renameRule(sql, resource_id, String(after?.name), revision);
}

async function fetchOpenAlarms({ bus, unscoped }: ServiceContext): Promise<{ asOf: number; open: TenantAlarm[] }> {
  const asOf = await newestRevision(unscoped.sql);
  return { asOf, open: (await Array.fromAsync(bus.pages(alarmOperations.snapshot, {}))).flat() };
}

async function openLane(context: ServiceContext, lane: Lane): Promise<Processor<ChangeRecord>> {
  let rebuild = await Rebuild.ifNeeded(context, ALARMS, lane, () => fetchOpenAlarms(context));
  return {
    async process(deliveries) {
      const records = deliveries
        .map(({ message }) => message)
        .filter((record) => record.resource === 'alarm' || isRuleRename(record));
      await lane.commit({ operation: 'view.alarms' }, async ({ sql }) => {
        if (records.length > 0) await applyRecords(sql, records);
      });
      if (records.length > 0) announceChange(context, ALARMS);
    },
    async tick() {
      const snapshot = rebuild?.poll();
      if (!snapshot) return;
      await lane.write({ operation: 'view.rebuild' }, async ({ sql }) => {
        const revision = await nextRevision(sql);
        const openIds = snapshot.open.map(({ id }) => id);
        await closeOthers(sql, openIds, snapshot.asOf, revision);
        await storeAlarms(sql, snapshot.open, revision);
        await rebuild?.finish(sql);
      });
      rebuild = undefined;
      announceChange(context, ALARMS);
    },
  };
}

export function alarmReader(context: ServiceContext): Reader<ChangeRecord> {
  return { stream: recordStream, open: (lane) => openLane(context, lane) };
}

import { alarmOperations, alarmResource } from '@fleetglass/contracts';
import { callerless, type Handler, listPage, mutation, type Sql, serveReads } from '@fleetglass/runtime';
import { type AlarmRow, alarmTable } from './store.ts';

export function alarmHandlers(sql: Sql): Handler[] {
  return [
    ...serveReads(alarmOperations, alarmTable),
    mutation(alarmOperations.ack, async ({ id }, { store, caller }) => {
      const alarm = await store.target(alarmTable, id);
      if (alarm.acked_at !== null) return alarm;
      return store.update(
        alarmTable,
        alarm,
        { acked_at: new Date().toISOString(), acked_by: caller.principal.name },
        'acked',
      );
    }),
    callerless(alarmOperations.snapshot, (input, { pageTokens }) => {
      const rows = sql`select * from alarms where status = 'open'`;
      return listPage<AlarmRow>(
        sql,
        { rows, fields: alarmResource.fields, defaultOrder: 'id', key: ['id'] },
        input,
        pageTokens,
      );
    }),
  ];
}

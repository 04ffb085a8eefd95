import { type AuditEntry, auditResource, type ChangeRecord, recordStream } from '@fleetglass/contracts';
import { onComponentOrNode, type Reader, type StoredRow, type Table, transactionalReader } from '@fleetglass/runtime';

type EntryRow = AuditEntry & StoredRow & Record<'component_id' | 'node_id' | 'location_id', string | null>;

export const entries: Table<EntryRow> = {
  resource: auditResource,
  name: 'entries',
  // An entry is read by whoever can read where it happened, or where its component or node is now.
  placement: {
    of: (row) => (row.location_id ? { location_id: row.location_id } : onComponentOrNode.of(row)),
    readable: (sql, scope) =>
      sql`t.location_id = any(${scope.locationIds()}::uuid[]) or ${onComponentOrNode.readable(sql, scope)}`,
    isReadable: (row, scope) =>
      scope.allows({ location_id: row.location_id }) || scope.allows(onComponentOrNode.of(row)),
  },
};

/** The relay can publish a record twice, which the primary key absorbs. */
export const entryReader: Reader<ChangeRecord> = transactionalReader(
  recordStream,
  'audit.merge',
  async (deliveries, { sql }) => {
    const rows = deliveries.map(({ message: { place, ...record } }) => ({
      ...record,
      ...place,
      component_id: place.component_id ?? place.system_id,
    }));
    await sql`
    insert into entries select * from jsonb_populate_recordset(null::entries, ${JSON.stringify(rows)}::text::jsonb)
    on conflict (id) do nothing`;
  },
);

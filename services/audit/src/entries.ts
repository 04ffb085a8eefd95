import { type AuditEntry, auditResource, type ChangeRecord, recordStream } from '@fleetglass/contracts';
import { type Reader, type StoredRow, type Table, transactionalReader } from '@fleetglass/runtime';

type EntryRow = AuditEntry & StoredRow & { component_id: string | null; location_id: string | null };

export const entries: Table<EntryRow> = {
  resource: auditResource,
  name: 'entries',
  // An entry is read by whoever can read where it happened, or where its component is now.
  placement: {
    of: ({ component_id, location_id }) => (location_id ? { location_id } : { component_id }),
    readable: (sql, scope) =>
      sql`t.location_id = any(${scope.locationIds()}::uuid[]) or t.component_id = any(${scope.componentIds()}::uuid[])`,
  },
};

/** The relay can publish a record twice, which the primary key absorbs. */
export const entryReader: Reader<ChangeRecord> = transactionalReader(
  recordStream,
  'audit.merge',
  async (deliveries, { sql }) => {
    const rows = deliveries.map(({ message: { place, ...record } }) => ({ ...record, ...place }));
    await sql`
    insert into entries select * from jsonb_populate_recordset(null::entries, ${JSON.stringify(rows)}::text::jsonb)
    on conflict (id) do nothing`;
  },
);

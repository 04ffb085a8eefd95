import {
  type DeadLetter,
  type DeadLetterMessage,
  deadLetterResource,
  deadLetterStream,
  tenantReplica,
} from '@fleetglass/contracts';
import {
  inTenant,
  type Model,
  type Reader,
  type StoredRow,
  type Table,
  transactionalReader,
} from '@fleetglass/runtime';

export const deadLetters: Table<DeadLetter & StoredRow> = {
  resource: deadLetterResource,
  name: 'dead_letters',
  placement: inTenant,
};

/** A message that could not even be read has no known tenant, so its letter goes to the first one. */
export function deadLetterReader(model: Model): Reader<DeadLetterMessage> {
  return transactionalReader(deadLetterStream, 'dead_letter.merge', async (deliveries, { sql }) => {
    await model.catchUp();
    const first = [...model.of(tenantReplica).values()].find(({ platform }) => platform);
    const rows = deliveries.map(({ message }) => ({ ...message, tenant_id: message.tenant_id ?? first?.id }));
    await sql`
      insert into dead_letters select * from jsonb_populate_recordset(null::dead_letters, ${JSON.stringify(rows)}::text::jsonb)
      on conflict (id) do nothing`;
  });
}

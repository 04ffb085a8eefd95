import { recordStream } from '@fleetglass/contracts';
import { connectToMesh } from '@fleetglass/contracts/bus';
import { DiscardPolicy, jetstreamManager } from '@nats-io/jetstream';
import { busSettings } from '../settings/running.ts';
import { CLIENT_RECORDS_BYTES, SOURCE_API, SOURCE_DELIVERY, tenantRecords } from './accounts.ts';
import type { EmbeddedNats } from './embedded.ts';

/** Gives clients their own copy of the tenant's records. It has no subjects, so nothing can be published into it. */
export async function ensureClientRecords({ settings, recordsCreds }: EmbeddedNats, tenantId: string): Promise<void> {
  const { name, description } = recordStream;
  const config = {
    description,
    max_bytes: CLIENT_RECORDS_BYTES,
    discard: DiscardPolicy.Old,
    sources: [
      { name, filter_subject: tenantRecords(tenantId), external: { api: SOURCE_API, deliver: SOURCE_DELIVERY } },
    ],
  };
  const nats = await connectToMesh({ ...busSettings(settings), creds: recordsCreds }, 'launcher');
  try {
    const { streams } = await jetstreamManager(nats);
    const exists = (await streams.names().next()).includes(name);
    await (exists ? streams.update(name, config) : streams.add({ name, ...config }));
  } finally {
    await nats.close();
  }
}

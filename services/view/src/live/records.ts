import { recordSubject } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';

/** A record is seen here as it is published, which can be just before the stream has stored it. */
const STORED_WITHIN_MS = 100;

/**
 * Calls back soon after a record of the tenant that holds the text. `resource` can be `*`. This is a hint: core NATS may
 * lose one. Returns the function that stops it.
 */
export function onRecordWith(
  { nats }: ServiceContext,
  { tenantId, resource, text }: Record<'tenantId' | 'resource' | 'text', string>,
  callback: () => void,
): () => void {
  const needle = Buffer.from(JSON.stringify(text));
  const subscription = nats.subscribe(recordSubject(tenantId, resource, '*'), {
    callback(error, { data }) {
      if (!error && Buffer.from(data.buffer, data.byteOffset, data.length).includes(needle))
        setTimeout(callback, STORED_WITHIN_MS).unref();
    },
  });
  return () => subscription.unsubscribe();
}

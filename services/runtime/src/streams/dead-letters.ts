import { createHash } from 'node:crypto';
import { type DeadLetterMessage, deadLetterStream, isId } from '@fleetglass/contracts';
import type { JsMsg } from '@nats-io/jetstream';
import { v4 as uuid } from 'uuid';
import type { Mesh } from './mesh.ts';

const MAX_KEPT_BYTES = 512 * 1024;
const MAX_ERROR_LENGTH = 2000;

/** Its id comes from the message, so meeting the same one again after a restart adds no second letter. */
export async function sendDeadLetter(
  mesh: Mesh,
  reader: string,
  raw: JsMsg,
  decoded: unknown,
  error: unknown,
): Promise<void> {
  const tenantId: unknown = Reflect.get(Object(decoded), 'tenant_id');
  const { stream, timestampNanos } = raw.info;
  const letter: DeadLetterMessage = {
    id: uuid({ random: createHash('sha256').update(`${reader} ${stream} ${raw.seq} ${timestampNanos}`).digest() }),
    at: new Date().toISOString(),
    tenant_id: typeof tenantId === 'string' && isId(tenantId) ? tenantId : null,
    reader,
    stream,
    sequence: raw.seq,
    subject: raw.subject,
    error: String(error).slice(0, MAX_ERROR_LENGTH).replaceAll('\0', '').toWellFormed(),
    size_bytes: raw.data.length,
    payload_base64: Buffer.from(raw.data.subarray(0, MAX_KEPT_BYTES)).toString('base64'),
  };
  await mesh.jetStream.publish(`${deadLetterStream.prefix}.${reader}`, JSON.stringify(letter), { msgID: letter.id });
}

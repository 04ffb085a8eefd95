import { headers, type MsgHdrs } from '@nats-io/transport-node';

export const busHeaders = {
  authorization: 'Authorization',
  apiKey: 'X-API-Key',
  idempotencyKey: 'Idempotency-Key',
  ifMatch: 'If-Match',
  correlationId: 'X-Corr-ID',
  lastEventId: 'Last-Event-ID',
  /** With a raw body: the operation's input, as JSON. */
  input: 'Fg-Input',
  contentType: 'Content-Type',
  contentEncoding: 'Content-Encoding',
  /** Believed only from the gateway, which is known by its reply subject. */
  clientAddress: 'Fg-Client-Address',
  etag: 'ETag',
  replayed: 'Idempotent-Replayed',
  deprecation: 'Deprecation',
  link: 'Link',
  errorCode: 'Nats-Service-Error-Code',
  error: 'Nats-Service-Error',
  /** In a subscription's reply: the subject to ask for the next events. */
  next: 'Fg-Next',
  /** In a message to that subject: ends the subscription. */
  cancel: 'Fg-Cancel',
} as const;

/** Header values by lower-case name: NATS tells cases apart, and HTTP does not. */
export type HeaderMap = ReadonlyMap<string, string>;
export type HeaderValues = Record<string, string | undefined>;

export function readHeaders(source: MsgHdrs | undefined): HeaderMap {
  const map = new Map<string, string>();
  for (const [name, values] of source ?? []) map.set(name.toLowerCase(), values.join(', '));
  return map;
}

export function header(map: HeaderMap, name: keyof typeof busHeaders): string | undefined {
  return map.get(busHeaders[name].toLowerCase());
}

export function writeHeaders(values: HeaderValues): MsgHdrs {
  const result = headers();
  for (const [name, value] of Object.entries(values)) if (value !== undefined) result.set(name, value);
  return result;
}

/** The caller's correlation id if it is safe to repeat in headers and logs, and otherwise a new one. */
export function correlationIdFrom(given: string | undefined): string {
  return given && /^[\x20-\x7e]{1,128}$/.test(given) ? given : crypto.randomUUID();
}

import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { connect, credsAuthenticator, headers as natsHeaders } from 'nats';
import { readEvents } from './event-stream.ts';

/**
 * Ways to call any operation of the contract as an outside client would. Each has
 * `call(operation, input, { token, headers })`, which gives `{ status, body, header(name) }`. For a subscription the
 * body is the first events. An operation with a raw body is sent its example body. Over HTTP, the option `inDialect`
 * takes the dialect's route, and the reply has `bytes`.
 */

const pointer = (...parts) => parts.map((part) => encodeURIComponent(String(part).replaceAll('/', '~1'))).join('/');

const withToken = ({ token, headers } = {}) => ({ ...(token && { Authorization: `Bearer ${token}` }), ...headers });

const rawHeaders = ({ raw }) =>
  raw && { 'Content-Type': raw.example.mediaType, 'Content-Encoding': raw.example.encoding };

/** Throws on a response whose status, type or body the served OpenAPI document does not describe. */
async function responseChecker(url) {
  const ajv = addFormats(new Ajv2020({ strict: false }));
  ajv.addSchema(await (await fetch(`${url}/api/v1/openapi.json`)).json(), 'api');
  return ({ method, path }, status, type, body) => {
    const response = pointer('paths', path, method.toLowerCase(), 'responses', status);
    const validate = ajv.getSchema(`api#/${response}${type ? `/${pointer('content', type, 'schema')}` : '/headers'}`);
    if (!validate) throw new Error(`OpenAPI has no ${status} ${type} for ${method} ${path}: ${JSON.stringify(body)}`);
    if (type && !validate(body))
      throw new Error(`${method} ${path} breaks OpenAPI: ${ajv.errorsText(validate.errors)}`);
  };
}

export async function httpTransport(url) {
  const check = await responseChecker(url);
  async function call(operation, input = {}, options = {}) {
    const { method } = operation.http;
    const path = options.inDialect ? operation.dialect.path : `/api/v1${operation.http.path}`;
    const { id, ...others } = input;
    const rest = path.includes('{id}') ? others : input;
    const hasBody = (method === 'POST' || method === 'PATCH') && !operation.raw;
    const response = await fetch(
      `${url}${path.replace('{id}', encodeURIComponent(id))}${hasBody ? '' : `?${new URLSearchParams(rest)}`}`,
      {
        method,
        headers: {
          ...(hasBody && { 'Content-Type': 'application/json' }),
          ...(operation.kind === 'subscription' && { Accept: 'text/event-stream' }),
          ...rawHeaders(operation),
          ...withToken(options),
        },
        body: hasBody ? JSON.stringify(rest) : operation.raw?.example.bytes,
      },
    );
    const { status } = response;
    const header = (name) => response.headers.get(name) ?? undefined;
    const type = header('Content-Type')?.split(';')[0];
    if (type === 'text/event-stream') {
      for await (const event of readEvents(response)) {
        check({ method, path }, status, type, event.data);
        return { status, header, body: { events: [event] } };
      }
    }
    if (options.inDialect) {
      const bytes = Buffer.from(await response.arrayBuffer());
      check({ method, path }, status, type, type === 'application/json' ? JSON.parse(bytes) : bytes.toString());
      return { status, header, bytes, body: {} };
    }
    const body = status === 204 ? {} : await response.json();
    check({ method, path }, status, type, body);
    return { status, header, body };
  }
  return { call, close: async () => {} };
}

export function connectOutside({ nats_url, nats_creds }) {
  return connect({ servers: nats_url, authenticator: credsAuthenticator(new Uint8Array(readFileSync(nats_creds))) });
}

/** A success has no status on the bus, so it is given the one that HTTP would have. */
export async function busTransport(connection) {
  const nats = await connectOutside(connection);
  const toHeaders = (values) => {
    const headers = natsHeaders();
    for (const [name, value] of Object.entries(values)) headers.set(name, value);
    return headers;
  };
  async function call(operation, input = {}, options = {}) {
    const { raw } = operation;
    const beside = raw && { ...rawHeaders(operation), 'Fg-Input': JSON.stringify(input) };
    const reply = await nats.request(operation.subject, raw?.example.bytes ?? JSON.stringify(input), {
      headers: toHeaders({ ...beside, ...withToken(options) }),
      timeout: 15_000,
    });
    const header = (name) => reply.headers?.get(name) || undefined;
    if (header('Fg-Next')) nats.publish(header('Fg-Next'), '', { headers: toHeaders({ 'Fg-Cancel': '1' }) });
    return {
      status: Number(header('Nats-Service-Error-Code') ?? operation.http?.status ?? 200),
      header,
      body: JSON.parse(reply.string()),
    };
  }
  return { call, nats, close: () => nats.close() };
}

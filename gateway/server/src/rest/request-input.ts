import type { IncomingMessage } from 'node:http';
import { ApiError, isDeeperThan, type Operation, parseJsonObject } from '@fleetglass/contracts';
import { busHeaders, type HeaderValues } from '@fleetglass/contracts/bus';
import { z } from 'zod';
import type { Exchange } from '../exchange.ts';
import { hasBody, type Route } from './route-table.ts';

const MAX_BODY_BYTES = 1024 ** 2;
const MAX_BODY_DEPTH = 100;

/** A value that does not look like its type stays text, so that the service can name the fault. */
function coerce(field: unknown, text: string): unknown {
  if (field instanceof z.ZodOptional || field instanceof z.ZodNullable) return coerce(field.unwrap(), text);
  if (field instanceof z.ZodNumber && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (field instanceof z.ZodBoolean && /^(true|false)$/.test(text)) return text === 'true';
  // An unescaped + in a query arrives as a space.
  return field instanceof z.ZodISODateTime ? text.replace(/ (?=\d\d:\d\d$)/, '+') : text;
}

function queryInput(exchange: Exchange, { input }: Operation): Record<string, unknown> {
  const { url } = exchange.req;
  const fields = new Map<string, unknown>();
  for (const [name, text] of new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?')) : '')) {
    if (fields.has(name)) throw ApiError.onField('invalid_input', name, 'is given twice');
    fields.set(name, coerce(input.shape[name], text));
  }
  return Object.fromEntries(fields);
}

function readBody(incoming: IncomingMessage, maxBytes: number): Promise<Buffer> {
  const tooLarge = (): ApiError =>
    new ApiError('too_large', `The body is larger than this route's limit of ${maxBytes} bytes.`);
  if (Number(incoming.headers['content-length']) > maxBytes) throw tooLarge();
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) reject(tooLarge());
      else chunks.push(chunk);
    });
    incoming.on('end', () => resolve(Buffer.concat(chunks)));
    incoming.on('error', () => reject(new ApiError('malformed', 'The body was cut off.')));
  });
}

function demandJson({ headers }: IncomingMessage): void {
  const [type = 'application/json', encoding = 'identity'] = [headers['content-type'], headers['content-encoding']];
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(type)) {
    throw new ApiError(
      'unsupported_media_type',
      `The body is ${type}. Send JSON, with "Content-Type: application/json".`,
    );
  }
  if (encoding !== 'identity')
    throw new ApiError('unsupported_media_type', `The body is encoded as ${encoding}. Send it uncompressed.`);
}

function withPathFields(fields: Record<string, unknown>, path: Record<string, string>): Record<string, unknown> {
  const twice = Object.keys(path).find((name) => name in fields);
  if (twice) throw ApiError.onField('invalid_input', twice, 'belongs in the path');
  return { ...fields, ...path };
}

/** The operation's flat input, from the path and the query or body. */
async function jsonInput(
  exchange: Exchange,
  route: Route,
  operation: Operation,
  maxBytes: number,
): Promise<Uint8Array> {
  const path: Record<string, string> = exchange.req.param();
  const query = queryInput(exchange, operation);
  if (!hasBody(route)) return Buffer.from(JSON.stringify(withPathFields(query, path)));

  const [stray] = Object.keys(query);
  if (stray !== undefined)
    throw ApiError.onField('invalid_input', stray, 'is not a query parameter: this route takes its input in the body');
  const { incoming } = exchange.env;
  const body = await readBody(incoming, maxBytes);
  if (body.length > 0) demandJson(incoming);
  // A large push passes through without being parsed here.
  if (Object.keys(path).length === 0) return body;
  const fields = parseJsonObject(body);
  if (isDeeperThan(MAX_BODY_DEPTH, fields))
    throw new ApiError('malformed', `The body is nested over ${MAX_BODY_DEPTH} deep.`);
  return Buffer.from(JSON.stringify(withPathFields(fields, path)));
}

/** What to send on the bus. Checking it is left to the service. */
export async function requestInput(
  exchange: Exchange,
  route: Route,
  operation: Operation,
  maxIngestBytes: number,
): Promise<{ body: Uint8Array; headers?: HeaderValues }> {
  const maxBytes = operation.lane ? maxIngestBytes : MAX_BODY_BYTES;
  if (!operation.raw) return { body: await jsonInput(exchange, route, operation, maxBytes) };
  const headers = {
    [busHeaders.input]: JSON.stringify(withPathFields(queryInput(exchange, operation), exchange.req.param())),
    [busHeaders.contentType]: exchange.req.header('content-type'),
    [busHeaders.contentEncoding]: exchange.req.header('content-encoding'),
  };
  return { body: await readBody(exchange.env.incoming, maxBytes), headers };
}

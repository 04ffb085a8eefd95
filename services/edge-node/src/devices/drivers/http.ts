import { type IncomingMessage, request as plainRequest } from 'node:http';
import { type RequestOptions, request as tlsRequest } from 'node:https';
import { invalidInput, withoutControls } from '../bindings.ts';
import { DeviceError, detailOf, networkFailure } from '../device-error.ts';
import { bodyOf, type Call, type Driver, latencyMs, type RequestOf } from '../driver.ts';
import { urlOf } from './http-url.ts';

const MAX_BODY_BYTES = 256 * 1024;
const MAX_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

type Content = { type: string; body: string };

function contentOf({ json, form, body }: RequestOf<'http'>, { bindings }: Call): Content | undefined {
  if (form) {
    const fields = Object.entries(form).flatMap(([name, template]): [string, string][] => {
      const value = bindings.text(template);
      return value === undefined ? [] : [[name, value]];
    });
    return { type: 'application/x-www-form-urlencoded', body: new URLSearchParams(fields).toString() };
  }
  const text = json === undefined ? bindings.body(body) : JSON.stringify(bindings.json(json));
  if (text === undefined) return undefined;
  return { type: json === undefined ? 'text/plain; charset=utf-8' : 'application/json', body: text };
}

function authorizationOf(request: RequestOf<'http'>, { bindings, secrets }: Call): string | undefined {
  const token = bindings.text(request.bearer, withoutControls);
  if (token !== undefined) return `Bearer ${token}`;
  const [username, password] = [bindings.text(request.username), bindings.text(request.password)];
  if (username === undefined && password === undefined) return undefined;
  if (username?.includes(':')) throw invalidInput('username', 'cannot hold ":"');
  const credentials = Buffer.from(`${username ?? ''}:${password ?? ''}`).toString('base64');
  secrets.add(credentials);
  return `Basic ${credentials}`;
}

function headersOf(request: RequestOf<'http'>, call: Call, content: Content | undefined): Record<string, string> {
  const own = Object.entries(request.headers ?? {}).map(([name, template]) => [
    name.toLowerCase(),
    call.bindings.text(template, withoutControls),
  ]);
  const all = [
    ['user-agent', 'fleetglass'],
    ['content-type', content?.type],
    ['authorization', authorizationOf(request, call)],
    ...own,
    ['content-length', content && String(Buffer.byteLength(content.body))],
  ];
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

function send(url: URL, options: RequestOptions, body: string | undefined): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = url.protocol === 'https:' ? tlsRequest : plainRequest;
    request(url, options, resolve).on('error', reject).end(body);
  });
}

async function readBody(response: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of response) {
    bytes += chunk.length;
    if (bytes > MAX_BODY_BYTES) throw new DeviceError('bad_reply', `The body has more than ${MAX_BODY_BYTES} bytes`);
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** Where a redirect leads, if that is the same origin. Headers and the query may hold secrets, so no other is followed. */
function redirectOf({ statusCode = 0, headers }: IncomingMessage, from: URL): URL | undefined {
  const target = REDIRECTS.has(statusCode) && headers.location ? URL.parse(headers.location, from.href) : null;
  return target?.origin === from.origin ? target : undefined;
}

function failureOf(error: unknown, { hasAnswered }: Call): DeviceError {
  if (error instanceof DeviceError) return error;
  const code = detailOf(error, 'code');
  if (code === 'ERR_INVALID_CHAR') return invalidInput('headers', 'hold a character that HTTP cannot carry');
  if (code === 'EPROTO') return new DeviceError('bad_reply', 'TLS could not be set up');
  if (code.startsWith('HPE_')) return new DeviceError('bad_reply', `The answer is not HTTP (${code})`);
  return hasAnswered ? new DeviceError('bad_reply', 'The answer broke off') : networkFailure(error);
}

export const driver = (): Driver<'http'> => ({
  async ask(request, call) {
    const { bindings, signal } = call;
    const { method = 'GET' } = request;
    const content = contentOf(request, call);
    const options = {
      method,
      headers: headersOf(request, call, content),
      rejectUnauthorized: bindings.flag('verify_tls', request.verify_tls) ?? true,
      // A connection of its own, which is not kept.
      agent: false,
      signal,
    };
    let url = urlOf(request.url, bindings);
    const startMs = performance.now();
    try {
      for (let redirects = 0; ; redirects++) {
        const response = await send(url, options, content?.body);
        call.hasAnswered = true;
        const text = await readBody(response);
        const next = redirectOf(response, url);
        // Following a command's redirect could carry it out twice.
        if (next && redirects < MAX_REDIRECTS && !call.isCommand && !content) {
          url = next;
          continue;
        }
        const { statusCode: status = 0 } = response;
        if (!request.any_status && (status < 200 || status > 299)) {
          const code = status === 401 || status === 403 ? 'unauthorized' : 'refused';
          throw new DeviceError(
            code,
            `HTTP ${status}${REDIRECTS.has(status) ? ', a redirect that is not followed' : ''}`,
          );
        }
        const { 'set-cookie': _session, ...headers } = response.headers;
        return { status, latency_ms: latencyMs(startMs), headers, ...bodyOf(text) };
      }
    } catch (error) {
      throw failureOf(error, call);
    }
  },
});

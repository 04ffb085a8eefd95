import {
  type ApiError,
  type Content,
  type Dialect,
  mediaTypeOf,
  type Operation,
  statusOf,
} from '@fleetglass/contracts';
import { type Exchange, pathOf, refusalHeaders } from '../exchange.ts';

function response(status: number, content: Content | undefined, headers: Record<string, string> = {}): Response {
  return new Response(content?.body ?? null, {
    status,
    headers: { ...(content && { 'Content-Type': content.mediaType }), 'Cache-Control': 'no-store', ...headers },
  });
}

function requestMediaType(exchange: Exchange, { raw }: Operation): string | undefined {
  return raw && mediaTypeOf(raw, exchange.req.header('content-type'));
}

export function dialectReply(
  exchange: Exchange,
  operation: Operation,
  dialect: Dialect,
  output: Record<string, unknown>,
): Response {
  const { status, content } = dialect.reply(output, requestMediaType(exchange, operation));
  return response(status, content);
}

export function dialectRefusal(exchange: Exchange, operation: Operation, dialect: Dialect, error: ApiError): Response {
  const status = statusOf(error.code, dialect);
  const problem = { ...error.toProblem(pathOf(exchange.req.url), exchange.get('correlationId')), status };
  return response(status, dialect.refusal(problem, requestMediaType(exchange, operation)), refusalHeaders(problem));
}

/** Services know only `Bearer`. */
export function asBearer(authorization: string | undefined, dialect: Dialect | undefined): string | undefined {
  const prefix = dialect?.scheme && `${dialect.scheme.toLowerCase()} `;
  if (!prefix || !authorization?.toLowerCase().startsWith(prefix)) return authorization;
  return `Bearer ${authorization.slice(prefix.length)}`;
}

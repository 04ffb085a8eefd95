import { ApiError, type Problem } from '@fleetglass/contracts';
import { correlationIdFrom, startSpan, type TraceHeaders } from '@fleetglass/contracts/bus';
import type { HttpBindings } from '@hono/node-server';
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import type { Context, MiddlewareHandler } from 'hono';
import type { Logger } from 'pino';

export interface GatewayEnv {
  Bindings: HttpBindings;
  Variables: { correlationId: string; trace: TraceHeaders; operation: string | undefined };
}

export type Exchange = Context<GatewayEnv>;

/** Gives every exchange its ids, its span and its log line. The path is not logged, since it holds users' names. */
export function observe(log: Logger): MiddlewareHandler<GatewayEnv> {
  return async (exchange, next) => {
    const startedMs = performance.now();
    const { incoming, outgoing } = exchange.env;
    const correlationId = correlationIdFrom(exchange.req.header('x-corr-id'));
    const requestId = crypto.randomUUID();
    const { span, headers } = startSpan(`HTTP ${incoming.method}`, SpanKind.SERVER, {
      get: (name) => exchange.req.header(name),
    });
    exchange.set('correlationId', correlationId);
    exchange.set('trace', headers);
    outgoing.setHeader('X-Corr-ID', correlationId);
    outgoing.setHeader('X-Request-ID', requestId);
    outgoing.setHeader('X-Content-Type-Options', 'nosniff');
    await next();

    const { status } = exchange.res;
    const operation = exchange.get('operation');
    if (operation) span.updateName(`${incoming.method} ${operation}`);
    if (status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
    span.setAttributes({ 'http.request.method': incoming.method, 'http.response.status_code': status }).end();
    const duration_ms = Math.round(performance.now() - startedMs);
    log.debug({ operation, status, duration_ms, correlation_id: correlationId, request_id: requestId }, 'http request');
  };
}

export function pathOf(url: string): string {
  const start = url.indexOf('/', url.indexOf('//') + 2);
  const end = url.indexOf('?', start);
  return url.slice(start, end < 0 ? undefined : end);
}

export function refusalHeaders({ status, retry_after_seconds }: Problem): Record<string, string> {
  return {
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer realm="fleetglass"' }),
    ...(retry_after_seconds !== undefined && { 'Retry-After': String(retry_after_seconds) }),
  };
}

export function problemResponse(exchange: Exchange, error: ApiError, headers: Record<string, string> = {}): Response {
  const problem = error.toProblem(pathOf(exchange.req.url), exchange.get('correlationId'));
  return new Response(JSON.stringify(problem), {
    status: problem.status,
    headers: {
      'Content-Type': 'application/problem+json',
      'Cache-Control': 'no-store',
      ...refusalHeaders(problem),
      ...headers,
    },
  });
}

export function asRefusal(error: unknown, exchange: Exchange, log: Logger): ApiError {
  if (error instanceof ApiError) return error;
  log.error({ err: error, correlation_id: exchange.get('correlationId') }, 'gateway failed');
  return new ApiError('internal', 'Something went wrong. The log has the cause, under this correlation id.');
}

import { ApiError, type Operation, parseJsonObject } from '@fleetglass/contracts';
import {
  type BusClient,
  busHeaders,
  decodeOutput,
  type HeaderMap,
  type HeaderValues,
  header,
  RemoteError,
} from '@fleetglass/contracts/bus';
import type { Hono } from 'hono';
import type { Logger } from 'pino';
import { asRefusal, type Exchange, type GatewayEnv, pathOf, problemResponse } from '../exchange.ts';
import { csvPages, hasCsv } from './csv-pages.ts';
import { csvResponse, wantsCsv } from './csv-response.ts';
import { asBearer, dialectRefusal, dialectReply } from './dialect-replies.ts';
import { eventStream } from './event-stream.ts';
import { requestInput } from './request-input.ts';
import { type Route, routesOf, routingPattern } from './route-table.ts';

const TO_SERVICE = ['apiKey', 'idempotencyKey', 'ifMatch', 'lastEventId'] as const;
const TO_CLIENT = ['etag', 'replayed', 'deprecation', 'link'] as const;

function serviceHeaders(exchange: Exchange, { dialect }: Route): HeaderValues {
  const { headers, socket } = exchange.env.incoming;
  return {
    ...Object.fromEntries(
      TO_SERVICE.map((name) => [busHeaders[name], headers[busHeaders[name].toLowerCase()]?.toString()]),
    ),
    [busHeaders.authorization]: asBearer(headers.authorization, dialect),
    ...exchange.get('trace'),
    [busHeaders.correlationId]: exchange.get('correlationId'),
    [busHeaders.clientAddress]: socket.remoteAddress,
  };
}

function passOn(
  exchange: Exchange,
  headers: HeaderMap,
  names: readonly (typeof TO_CLIENT)[number][] = TO_CLIENT,
): void {
  for (const name of names) {
    const value = header(headers, name);
    if (value !== undefined) exchange.env.outgoing.setHeader(busHeaders[name], value);
  }
}

async function serve(exchange: Exchange, route: Route, bus: BusClient, log: Logger): Promise<Response> {
  const wantsEvents = exchange.req.method !== 'HEAD' && exchange.req.header('accept')?.includes('text/event-stream');
  const operation = (wantsEvents && route.live) || route.operation;
  exchange.set('operation', operation.name);
  const { body, headers } = await requestInput(exchange, route, operation, bus.maxBodyBytes);
  const options = { headers: { ...headers, ...serviceHeaders(exchange, route) } };
  try {
    if (operation.kind === 'subscription') {
      const subscription = await bus.subscribe(operation, parseJsonObject(body), options);
      passOn(exchange, subscription.headers);
      return eventStream(exchange, subscription, log);
    }
    if (wantsCsv(exchange) && hasCsv(operation)) {
      const pages = csvPages(operation, parseJsonObject(body), async (input) => {
        const page = await bus.send(operation, input, options);
        // The ETag is one page's, not the file's.
        if (!exchange.env.outgoing.headersSent) passOn(exchange, page.headers, ['deprecation', 'link']);
        return page;
      });
      return await csvResponse(exchange, exchange.req.param('id') ?? operation.resource, pages, log);
    }
    const reply = await bus.send(operation, body, options);
    passOn(exchange, reply.headers);
    if (route.dialect) return dialectReply(exchange, operation, route.dialect, decodeOutput(operation, reply));
    const status = operation.http?.status ?? 200;
    if (status === 204) return new Response(null, { status });
    return new Response(reply.body, {
      status,
      headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' },
    });
  } catch (error) {
    if (error instanceof RemoteError) passOn(exchange, error.headers);
    throw error;
  }
}

/** Adds a route for each external operation that has one, and a 405 for the other methods of each path. */
export function addOperationRoutes(
  app: Hono<GatewayEnv>,
  catalog: readonly Operation[],
  bus: BusClient,
  log: Logger,
): void {
  const routes = routesOf(catalog);
  for (const route of routes) {
    app.on(route.method, routingPattern(route), (exchange) =>
      serve(exchange, route, bus, log).catch((error: unknown) => {
        if (!route.dialect) throw error;
        return dialectRefusal(exchange, route.operation, route.dialect, asRefusal(error, exchange, log));
      }),
    );
  }
  for (const [pattern, siblings] of Map.groupBy(routes, routingPattern)) {
    const allowed = siblings.map(({ method }) => method).join(', ');
    app.all(pattern, (exchange) => {
      const detail = `${pathOf(exchange.req.url)} takes ${allowed}, not ${exchange.req.method}.`;
      return problemResponse(exchange, new ApiError('method_not_allowed', detail), { Allow: allowed });
    });
  }
}

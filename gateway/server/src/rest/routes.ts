import { API_PREFIX, ApiError, type Operation, parseJsonObject } from '@fleetglass/contracts';
import {
  type BusClient,
  busHeaders,
  type HeaderMap,
  type HeaderValues,
  header,
  RemoteError,
} from '@fleetglass/contracts/bus';
import type { Hono } from 'hono';
import type { Logger } from 'pino';
import { type Exchange, type GatewayEnv, pathOf, problemResponse } from '../exchange.ts';
import { eventStream } from './event-stream.ts';
import { requestInput } from './request-input.ts';
import { type Route, routesOf, routingPattern } from './route-table.ts';

const TO_SERVICE = ['authorization', 'apiKey', 'idempotencyKey', 'ifMatch', 'lastEventId'] as const;
const TO_CLIENT = ['etag', 'replayed', 'deprecation', 'link'] as const;

function serviceHeaders(exchange: Exchange): HeaderValues {
  const { headers, socket } = exchange.env.incoming;
  return {
    ...Object.fromEntries(
      TO_SERVICE.map((name) => [busHeaders[name], headers[busHeaders[name].toLowerCase()]?.toString()]),
    ),
    ...exchange.get('trace'),
    [busHeaders.correlationId]: exchange.get('correlationId'),
    [busHeaders.clientAddress]: socket.remoteAddress,
  };
}

function passOn(exchange: Exchange, headers: HeaderMap): void {
  for (const name of TO_CLIENT) {
    const value = header(headers, name);
    if (value !== undefined) exchange.env.outgoing.setHeader(busHeaders[name], value);
  }
}

async function serve(exchange: Exchange, route: Route, bus: BusClient, log: Logger): Promise<Response> {
  const wantsEvents = exchange.req.method !== 'HEAD' && exchange.req.header('accept')?.includes('text/event-stream');
  const operation = (wantsEvents && route.live) || route.operation;
  exchange.set('operation', operation.name);
  const input = await requestInput(exchange, route, operation, bus.maxBodyBytes);
  const options = { headers: serviceHeaders(exchange) };
  try {
    if (operation.kind === 'subscription') {
      const subscription = await bus.subscribe(operation, parseJsonObject(input), options);
      passOn(exchange, subscription.headers);
      return eventStream(exchange, subscription, log);
    }
    const reply = await bus.send(operation, input, options);
    passOn(exchange, reply.headers);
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
  for (const route of routes)
    app.on(route.method, API_PREFIX + routingPattern(route), (exchange) => serve(exchange, route, bus, log));
  for (const [pattern, siblings] of Map.groupBy(routes, routingPattern)) {
    const allowed = siblings.map(({ method }) => method).join(', ');
    app.all(API_PREFIX + pattern, (exchange) => {
      const detail = `${pathOf(exchange.req.url)} takes ${allowed}, not ${exchange.req.method}.`;
      return problemResponse(exchange, new ApiError('method_not_allowed', detail), { Allow: allowed });
    });
  }
}

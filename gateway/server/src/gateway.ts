import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { API_PREFIX, ApiError, type Operation, operations } from '@fleetglass/contracts';
import { BusClient, type BusSettings, connectToMesh } from '@fleetglass/contracts/bus';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import type { Logger } from 'pino';
import { addDocumentRoutes } from './documents/routes.ts';
import { asRefusal, type GatewayEnv, observe, pathOf, problemResponse } from './exchange.ts';
import { addHealthRoutes } from './health.ts';
import { addPageRoutes, referenceAssetFolder } from './pages.ts';
import { routingPath } from './rest/route-table.ts';
import { addOperationRoutes } from './rest/routes.ts';

/** Event streams never finish, so at shutdown whatever is still open after this is cut. */
const SHUTDOWN_GRACE_MS = 1000;

export interface GatewaySettings {
  nats: BusSettings;
  port: number;
  bind: string;
  log: Logger;
  referenceAssets?: URL;
  /** The whole contract unless given. */
  catalog?: readonly Operation[];
}

export interface Gateway {
  url: string;
  stop(): Promise<void>;
}

function createApp(
  bus: BusClient,
  { log, catalog = operations, referenceAssets = referenceAssetFolder }: GatewaySettings,
): Hono<GatewayEnv> {
  const app = new Hono<GatewayEnv>({ getPath: (request) => routingPath(pathOf(request.url)) });
  app.use(observe(log));
  addHealthRoutes(app, catalog, bus);
  addDocumentRoutes(app, catalog);
  addPageRoutes(app, referenceAssets);
  addOperationRoutes(app, catalog, bus, log);
  app.notFound((exchange) => {
    const detail = `There is no route ${pathOf(exchange.req.url)}. ${API_PREFIX}/docs lists the routes.`;
    return problemResponse(exchange, new ApiError('not_found', detail));
  });
  app.onError((error, exchange) => problemResponse(exchange, asRefusal(error, exchange, log)));
  return app;
}

function urlOf(server: Server, bind: string): string {
  const address = server.address();
  const host = { '0.0.0.0': '127.0.0.1', '::': '::1' }[bind] ?? bind;
  return `http://${host.includes(':') ? `[${host}]` : host}:${typeof address === 'object' ? address?.port : ''}`;
}

export async function startGateway(settings: GatewaySettings): Promise<Gateway> {
  const nats = await connectToMesh(settings.nats, 'gateway');
  const server = createServer({ keepAliveTimeout: 65_000 });
  try {
    const app = createApp(new BusClient(nats), { ...settings, log: settings.log.child({ service: 'gateway' }) });
    server.on('request', getRequestListener(app.fetch));
    await once(server.listen(settings.port, settings.bind), 'listening');
  } catch (error) {
    await nats.close();
    throw error;
  }
  return {
    url: urlOf(server, settings.bind),
    async stop() {
      const cut = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(cut);
      await nats.close();
    },
  };
}

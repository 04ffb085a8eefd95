import { API_PREFIX, type Operation, recordedResources } from '@fleetglass/contracts';
import type { Hono } from 'hono';
import type { GatewayEnv } from '../exchange.ts';

/** Each document is built when it is first asked for, so that a start does not pay for it. */
export function addDocumentRoutes(app: Hono<GatewayEnv>, catalog: readonly Operation[]): void {
  const openApi = async (): Promise<string> => JSON.stringify((await import('./openapi.ts')).openApiDocument(catalog));
  const documents: Record<string, [type: string, build: () => Promise<string>]> = {
    'openapi.json': ['application/json', openApi],
    'openapi.yaml': [
      'application/yaml',
      async () => (await import('yaml')).default.stringify(JSON.parse(await openApi())),
    ],
    'asyncapi.json': [
      'application/json',
      async () => JSON.stringify((await import('./asyncapi.ts')).asyncApiDocument(catalog, recordedResources)),
    ],
  };
  for (const [name, [type, build]] of Object.entries(documents)) {
    let built: Promise<string> | undefined;
    app.get(`${API_PREFIX}/${name}`, async (exchange) => {
      built ??= build();
      return exchange.body(await built, 200, { 'Content-Type': type });
    });
  }
}

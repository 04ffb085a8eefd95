import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { API_PREFIX, SET_PASSWORD_PAGE } from '@fleetglass/contracts';
import type { Hono } from 'hono';
import type { GatewayEnv } from './exchange.ts';

/** Where the reference page's library is in a checkout. A packaged build copies these files, and says where to. */
export const referenceAssetFolder: URL = new URL('../node_modules/swagger-ui-dist/', import.meta.url);
export const referenceAssetFiles: string[] = ['swagger-ui-bundle.js', 'swagger-ui.css'];

const OWN_FOLDER = new URL('../pages/', import.meta.url);
const OWN_ASSETS = ['account.css', 'forms.js', 'reference.js', 'set-password.js', 'sign-in.js'];
const PAGES = {
  [`${API_PREFIX}/docs`]: 'reference.html',
  [SET_PASSWORD_PAGE]: 'set-password.html',
  '/sign-in': 'sign-in.html',
};
const TYPES: Record<string, string> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'; base-uri 'none'";

export function addPageRoutes(app: Hono<GatewayEnv>, referenceAssets: URL): void {
  const serve = (path: string, file: URL): void => {
    app.get(path, async (exchange) =>
      exchange.body(await readFile(file, 'utf8'), 200, {
        'Content-Type': `${TYPES[extname(file.pathname)]}; charset=utf-8`,
        'Content-Security-Policy': POLICY,
        'Referrer-Policy': 'no-referrer',
      }),
    );
  };
  for (const [path, name] of Object.entries(PAGES)) serve(path, new URL(name, OWN_FOLDER));
  for (const name of OWN_ASSETS) serve(`/assets/${name}`, new URL(name, OWN_FOLDER));
  for (const name of referenceAssetFiles) serve(`/assets/${name}`, new URL(name, referenceAssets));
  app.get('/', (exchange) => exchange.redirect(`${API_PREFIX}/docs`));
}

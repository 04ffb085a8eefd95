import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { Failure } from '../failure.ts';
import { defaultDataDir } from './data-dir.ts';
import type { ServerOptions } from './options.ts';

const Target = z.object({ url: z.string(), token: z.string() });
export type Target = z.output<typeof Target>;

/** The server to talk to: from the flags and the environment, and otherwise from what `fleetglass up` wrote. */
export async function findTarget(options: ServerOptions, env: NodeJS.ProcessEnv): Promise<Target> {
  const given = options.url || env.FLEETGLASS_URL;
  const url = given && baseUrl(given);
  const token = env.FLEETGLASS_TOKEN?.trim();
  if (token && /[^!-~]/.test(token)) throw new Failure('FLEETGLASS_TOKEN holds characters that no token has.');
  if (url && token) return { url, token };

  const path = join(options.dataDir || env.FLEETGLASS_DATA_DIR || defaultDataDir(), 'connection.json');
  const local = await readConnection(path);
  // The local admin's key goes only to the server that issued it.
  if (url && url !== local?.url) throw new Failure(`Set FLEETGLASS_TOKEN to an API key for ${url}.`);
  if (local) return { url: local.url, token: token || local.token };
  throw new Failure(
    `No server was found: ${path} does not exist. Start one with "fleetglass up", give its --data-dir, or set FLEETGLASS_URL and FLEETGLASS_TOKEN.`,
  );
}

function baseUrl(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new Failure("The server's address must be like http://127.0.0.1:8080, with no user or password in it.");
  }
  return url.origin + url.pathname.replace(/(\/api\/v1)?\/?$/, '');
}

async function readConnection(path: string): Promise<Target | undefined> {
  try {
    const { url, token } = Target.parse(JSON.parse(await readFile(path, 'utf8')));
    return { url: baseUrl(url), token };
  } catch (error) {
    const { code } = Object(error);
    if (code === 'ENOENT') return undefined;
    // A parser's message could quote the token.
    throw new Failure(`Cannot use ${path} (${code ?? 'it is damaged'}). "fleetglass up" writes it at each start.`);
  }
}

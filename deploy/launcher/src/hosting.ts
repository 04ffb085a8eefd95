import { type Logger, startHost } from '@fleetglass/runtime';
import { referenceAssets } from './bundled.ts';
import { listenFailure } from './folder/ports.ts';
import { services } from './parts.ts';
import { serviceDatabaseUrl } from './postgres/provision.ts';
import type { Settings } from './settings/resolve.ts';
import { busSettings } from './settings/running.ts';

const WRONG_PASSWORD = '28P01';

function wrongPassword({ message }: Error): Error {
  return new Error(
    `${message}. The passwords of the services' roles come from the secret key, which must be the one that the database was first used with.`,
  );
}

export interface Hosted {
  stop(): Promise<void>;
}

export async function databaseUrlOf(name: string, settings: Settings, secretKey: string, log: Logger): Promise<string> {
  const own = settings[`${name}_database_url`];
  if (own) return own;
  if (!settings.database_url) throw new Error(`The ${name} service needs --database-url or --${name}-database-url.`);
  return serviceDatabaseUrl(settings.database_url, name, secretKey, log);
}

/** Runs the named services in this process. */
export async function hostServices(names: readonly string[], settings: Settings, log: Logger): Promise<Hosted> {
  const secretKey = settings.secret_key;
  if (!secretKey)
    throw new Error(
      'A service needs FLEETGLASS_SECRET_KEY or --secret-key-file: 32 or more random characters, the same for every service.',
    );
  const hosted = Object.entries(services)
    .filter(([name]) => names.includes(name))
    .map(async ([name, load]) => ({
      service: await load(settings),
      databaseUrl: await databaseUrlOf(name, settings, secretKey, log),
    }));
  return startHost({
    nats: busSettings(settings),
    services: await Promise.all(hosted),
    secretKey,
    streamReplicas: settings.stream_replicas,
    log,
  }).catch((error) => Promise.reject(error.code === WRONG_PASSWORD ? wrongPassword(error) : error));
}

export async function hostGateway(settings: Settings, log: Logger): Promise<Hosted & { url: string }> {
  const { startGateway } = await import('@fleetglass/gateway');
  const { port, bind } = settings;
  return startGateway({ nats: busSettings(settings), port, bind, log, referenceAssets: referenceAssets() }).catch(
    (error) => Promise.reject(listenFailure(error, bind, port)),
  );
}

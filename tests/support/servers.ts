import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BusSettings } from '@fleetglass/contracts/bus';
import * as launcher from '@fleetglass/launcher';
import { createLogger } from '@fleetglass/runtime';

export interface Servers {
  /** The mesh account. */
  nats: BusSettings;
  natsCredsFile: string;
  /** Creates the service's role and schema if need be. */
  databaseUrl(service: string): Promise<string>;
  superuserUrl: string;
  secretKey: string;
  /** Of `nats` and `postgres`. One that is killed comes back at the same address. */
  pids: Record<string, number>;
  stop(): Promise<void>;
}

/** The embedded NATS and PostgreSQL, with no service. */
export async function startServers(): Promise<Servers> {
  const log = createLogger('silent');
  const cleanup = new AsyncDisposableStack();
  const folder = await launcher.openDataFolder(mkdtempSync(join(tmpdir(), 'fleetglass-test-')));
  cleanup.defer(() => rmSync(folder.root, { recursive: true, force: true }));
  cleanup.defer(folder.lock.release);
  try {
    const supervisor = new launcher.Supervisor(new launcher.Ledger(folder), log);
    const { settings } = await launcher.startServers(
      folder,
      launcher.resolveSettings({}, {}),
      supervisor,
      cleanup,
      log,
    );
    const { database_url = '', nats_creds = '', secret_key } = settings;
    return {
      nats: launcher.busSettings(settings),
      natsCredsFile: nats_creds,
      databaseUrl: (service) => launcher.serviceDatabaseUrl(database_url, service, secret_key, log),
      superuserUrl: database_url,
      secretKey: secret_key,
      pids: supervisor.pids,
      stop: () => cleanup.disposeAsync(),
    };
  } catch (error) {
    await cleanup.disposeAsync();
    throw error;
  }
}

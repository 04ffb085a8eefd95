import { spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Logger } from '@fleetglass/runtime';
import { packageFolder } from '../../bootstrap/packages.js';
import type { DataFolder } from '../folder/data-folder.ts';
import { watchServer } from '../processes/server-process.ts';
import type { Supervisor } from '../processes/supervisor.ts';
import type { Settings } from '../settings/resolve.ts';
import { type NatsCredentials, natsCredentials } from './credentials.ts';
import { type Listener, prepareListener } from './listener.ts';

const MAX_PAYLOAD_BYTES = 8 * 1024 ** 2;
const LINES = { ready: /Server is ready/, trouble: /\[(WRN|ERR|FTL)\]/ };

/** Streams reserve their limits against this, not against the disk, so it must not follow the disk's size. */
const MAX_FILE_STORE_BYTES = 1024 ** 4;

export interface EmbeddedNats {
  /** How the services reach it, and let nodes in. */
  settings: Listener['settings'];
  clientCredsFile: string;
  recordsCreds: string;
}

/** Paths are relative to the server's working folder, so the user's path is never parsed as configuration. */
function configuration(listener: Listener, credentials: NatsCredentials, sync: Settings['sync']): object {
  return {
    server_name: 'fleetglass',
    ...listener.config,
    max_payload: MAX_PAYLOAD_BYTES,
    // The default of 2 s cuts off nodes on slow links, and many that connect at once.
    authorization: { timeout: 10 },
    logtime: false,
    jetstream: {
      store_dir: '.',
      max_file_store: MAX_FILE_STORE_BYTES,
      sync_interval: sync === 'always' ? 'always' : '2m',
    },
    operator: credentials.operator,
    system_account: credentials.accounts.system.key,
    resolver: { type: 'full', dir: 'accounts', allow_delete: true },
    resolver_preload: Object.fromEntries(Object.values(credentials.accounts).map(({ key, jwt }) => [key, jwt])),
  };
}

export async function startNats(
  folder: DataFolder,
  settings: Settings,
  tenantId: string,
  supervisor: Supervisor,
  log: Logger,
): Promise<EmbeddedNats> {
  const binary =
    settings.nats_server ??
    join(
      packageFolder('nats', 'Install nats-server 2.14 or later and give --nats-server, or give --nats-url.'),
      'bin/nats-server',
    );
  const credentials = await natsCredentials(folder, tenantId);
  const cwd = folder.path('nats');
  mkdirSync(cwd, { recursive: true, mode: 0o700 });
  const listener = await prepareListener(folder, settings);
  const config = folder.write('nats/server.conf', configuration(listener, credentials, settings.sync));
  await supervisor.start({
    name: 'nats',
    stopSignal: 'SIGINT',
    restartDelayMs: 250,
    launch() {
      const child = spawn(binary, ['--config', config], { cwd, stdio: ['ignore', 'ignore', 'pipe'], detached: true });
      return watchServer(child, log.child({ service: 'nats' }), LINES);
    },
  });
  return {
    settings: {
      ...listener.settings,
      nats_creds: folder.write('secrets/mesh.creds', credentials.accounts.mesh.creds),
      nats_system_creds: folder.write('secrets/system.creds', credentials.accounts.system.creds),
      nats_signing_key: credentials.signingSeed,
    },
    clientCredsFile: folder.write('client.creds', credentials.accounts.client.creds),
    recordsCreds: credentials.accounts.records.creds,
  };
}

import { localOperations } from '@fleetglass/contracts';
import type { BusClient } from '@fleetglass/contracts/bus';
import type { Logger } from '@fleetglass/runtime';
import type { DataFolder } from '../folder/data-folder.ts';
import { partNames } from '../parts.ts';
import type { Servers } from '../servers.ts';
import { withoutUserInfo } from '../settings/running.ts';

export const CONNECTION_FILE = 'connection.json';
const KEY_FILE = 'secrets/admin-key.json';

/** The first admin's API key: the one from the last start, if it still stands. */
export async function adminKey(
  folder: DataFolder,
  bus: BusClient,
  tenantId: string,
  log: Logger,
): Promise<string | null> {
  const stored = folder.read<{ key: string }>(KEY_FILE);
  const { key, tenant_id } = await bus.call(localOperations.key, { key: stored?.key });
  if (key && key !== stored?.key) folder.write(KEY_FILE, { key });
  if (!key) log.warn('the first admin is gone or disabled, so connection.json has no token');
  if (tenant_id !== tenantId) {
    folder.write('tenant.json', { id: tenant_id });
    log.warn('the database already had a first tenant, whose records reach bus clients from the next start');
  }
  return key;
}

/** Writes the file now, and again whenever a process is restarted. */
export function keepConnectionFile(
  folder: DataFolder,
  { settings, nats, supervisor }: Servers,
  url: string,
  token: string | null,
): void {
  const write = (): void => {
    folder.write(CONNECTION_FILE, {
      url,
      token,
      nats_url: withoutUserInfo(nats?.settings.node_nats_url ?? settings.nats_url),
      ...(settings.nats_ca && { nats_ca: settings.nats_ca }),
      nats_creds: nats?.clientCredsFile ?? null,
      pids: {
        ...Object.fromEntries(partNames.map((name) => [name, process.pid])),
        ...supervisor.pids,
        launcher: process.pid,
      },
    });
  };
  supervisor.onRestart = write;
  write();
}

import { randomBytes, randomUUID } from 'node:crypto';
import type { Logger } from '@fleetglass/runtime';
import type { DataFolder } from './folder/data-folder.ts';
import { LOOPBACK } from './folder/ports.ts';
import { type EmbeddedNats, startNats } from './nats/embedded.ts';
import { serviceNames } from './parts.ts';
import { startPostgres } from './postgres/embedded.ts';
import { postgresRunner } from './postgres/runner.ts';
import type { Supervisor } from './processes/supervisor.ts';
import type { Settings } from './settings/resolve.ts';

export interface Servers {
  /** The given settings, with the embedded servers and the folder's secrets wherever the user named none. */
  settings: Settings & { nats_url: string; secret_key: string; first_tenant_id: string };
  nats: EmbeddedNats | undefined;
  supervisor: Supervisor;
}

/** Starts whichever servers the settings do not replace. `cleanup` stops them, even if this fails halfway. */
export async function startServers(
  folder: DataFolder,
  given: Settings,
  supervisor: Supervisor,
  cleanup: AsyncDisposableStack,
  log: Logger,
): Promise<Servers> {
  if (given.nats_creds && !given.nats_url)
    throw new Error('--nats-creds is for the server named by --nats-url. Give both.');
  if (given.nats_url && (given.nats_bind !== LOOPBACK || given.nats_port || given.nats_tls || given.nats_tls_cert))
    throw new Error('--nats-bind, --nats-port and --nats-tls… are for the embedded server, which --nats-url replaces.');
  const secret_key =
    given.secret_key ??
    folder.keep('secrets/secret-key.json', () => ({ key: randomBytes(32).toString('base64url') })).key;
  const tenant = folder.keep('tenant.json', () => ({ id: given.first_tenant_id ?? randomUUID() }));

  const needsPostgres = !given.database_url && serviceNames.some((name) => !given[`${name}_database_url`]);
  const runner = needsPostgres ? postgresRunner(folder, given.postgres_bin) : undefined;
  cleanup.defer(() => supervisor.stop(['nats', 'postgres']).then(runner?.dispose));
  const starts = [
    runner && startPostgres(folder, runner, supervisor, log),
    given.nats_url ? undefined : startNats(folder, given, tenant.id, supervisor, log),
  ] as const;
  await Promise.allSettled(starts);
  const [databaseUrl, nats] = await Promise.all(starts);

  const settings = {
    ...given,
    secret_key,
    first_tenant_id: tenant.id,
    database_url: databaseUrl ?? given.database_url,
    nats_url: given.nats_url ?? '',
    ...nats?.settings,
  };
  return { settings, nats, supervisor };
}

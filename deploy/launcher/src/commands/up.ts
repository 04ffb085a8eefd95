import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { defaultDataDir } from '@fleetglass/cli';
import { localOperations, readinessOperation } from '@fleetglass/contracts';
import { BusClient, connectToMesh } from '@fleetglass/contracts/bus';
import { createLogger, type Logger } from '@fleetglass/runtime';
import { startDemo } from '../demo/process.ts';
import { executableWords } from '../executable.ts';
import { type DataFolder, openDataFolder } from '../folder/data-folder.ts';
import { checkPort, stablePort } from '../folder/ports.ts';
import { databaseUrlOf, hostGateway, hostServices } from '../hosting.ts';
import { ensureClientRecords } from '../nats/client-records.ts';
import { runLocalNode } from '../node/local-node.ts';
import { isRetired, LOCAL_COMPONENT } from '../node/local-setup.ts';
import { partNames, serviceNames } from '../parts.ts';
import { Ledger } from '../processes/ledger.ts';
import { partProcess } from '../processes/part-process.ts';
import { Supervisor } from '../processes/supervisor.ts';
import { type Servers, startServers } from '../servers.ts';
import { resolveSettings, type Settings } from '../settings/resolve.ts';
import { busSettings, RUNNING_SETTINGS } from '../settings/running.ts';
import { adminKey, CONNECTION_FILE, keepConnectionFile } from './connection-file.ts';
import { type Lifetime, runUntilStopped } from './lifetime.ts';
import { welcomeText } from './welcome.ts';

const COMPLAIN_EVERY_MS = 10_000;

function urlOf({ bind, port }: Settings): string {
  const host = { '0.0.0.0': '127.0.0.1', '::': '::1' }[bind] ?? bind;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Each service gets its own role's URL. The URL that made the roles stays with the launcher. */
async function withServiceDatabases({ settings }: Servers, log: Logger): Promise<Settings> {
  const urls = serviceNames.map(async (name) => [
    `${name}_database_url`,
    await databaseUrlOf(name, settings, settings.secret_key, log),
  ]);
  const entries = await Promise.all(urls).catch((error: Error) => {
    throw new Error(
      `Cannot use the PostgreSQL database (${error.message || Object(error).code}). Check --database-url.`,
    );
  });
  return { ...settings, ...Object.fromEntries(entries), database_url: undefined };
}

async function startParts(
  folder: DataFolder,
  settings: Settings,
  supervisor: Supervisor,
  { cleanup, signal }: Lifetime,
  log: Logger,
): Promise<void> {
  const { port, bind, data_dir: _, ...shared } = settings;
  folder.write(RUNNING_SETTINGS, shared);
  cleanup.defer(() => folder.remove(RUNNING_SETTINGS));
  signal.throwIfAborted();
  if (settings.processes) {
    cleanup.defer(() => supervisor.stop(['gateway']).then(() => supervisor.stop(serviceNames)));
    const flags = ['--port', String(port), '--bind', bind];
    const started = Promise.all(partNames.map((name) => supervisor.start(partProcess(name, folder.root, flags))));
    await Promise.race([started, once(signal, 'abort')]);
    return;
  }
  cleanup.adopt(await hostServices(serviceNames, settings, log), (host) => host.stop());
  cleanup.adopt(await hostGateway(settings, log), (gateway) => gateway.stop());
}

async function awaitReadiness(bus: BusClient, signal: AbortSignal, log: Logger): Promise<void> {
  for (let complainAt = Date.now() + COMPLAIN_EVERY_MS; ; await sleep(25, undefined, { signal })) {
    const answers = serviceNames.map(async (name) => {
      const { waiting_for } = await bus.call(readinessOperation(name), {}).catch(() => ({ waiting_for: ['start'] }));
      return waiting_for.map((what) => `${name}: ${what}`);
    });
    const waiting_for = (await Promise.all(answers)).flat();
    if (waiting_for.length === 0) return;
    if (Date.now() < complainAt) continue;
    log.warn({ waiting_for }, 'not ready yet');
    complainAt += COMPLAIN_EVERY_MS;
  }
}

export async function up(flags: Record<string, unknown>): Promise<void> {
  const given = resolveSettings(flags, process.env);
  const log = createLogger(given.log_level);
  await runUntilStopped('fleetglass', log, async (lifetime) => {
    const { cleanup, signal } = lifetime;
    const folder = await openDataFolder(given.data_dir ?? defaultDataDir());
    cleanup.defer(folder.lock.release);
    signal.addEventListener('abort', folder.lock.announceStop);
    folder.remove(CONNECTION_FILE);
    // Before the port is checked, since a leftover gateway may hold it.
    const supervisor = new Supervisor(new Ledger(folder), log);
    await supervisor.ledger.stopLeftovers(log);
    const port = given.port || (await stablePort(folder, 'http', given.bind));
    await checkPort(given.bind, port);

    const servers = await startServers(folder, { ...given, port }, supervisor, cleanup, log);
    const settings = await withServiceDatabases(servers, log);
    const nats = await connectToMesh(busSettings(settings), 'launcher').catch((error: Error) => {
      throw new Error(`Cannot use the NATS server (${error.message}). Check --nats-url and --nats-creds.`);
    });
    cleanup.defer(() => nats.close());
    await startParts(folder, settings, supervisor, lifetime, log);
    const bus = new BusClient(nats);
    await awaitReadiness(bus, signal, log);

    const tenantId = servers.settings.first_tenant_id;
    if (servers.nats) await ensureClientRecords(servers.nats, tenantId);
    const token = await adminKey(folder, bus, tenantId, log);
    const { path: passwordPath } = await bus.call(localOperations.link, { recover: false });
    const url = urlOf(settings);
    keepConnectionFile(folder, servers, url, token);
    const hasLocalNode = settings.local_node && token !== null && !isRetired(folder);
    const localComponent = hasLocalNode ? LOCAL_COMPONENT : undefined;
    console.log(
      welcomeText({ url, dataDir: folder.root, passwordPath, localComponent, executable: executableWords() }),
    );
    if (hasLocalNode) {
      const stopped = runLocalNode(folder, servers, { bus, token }, signal, log);
      cleanup.defer(() => stopped);
    }
    if (settings.demo) await startDemo(folder, servers, lifetime, log);
  });
}

import { auditService } from '@fleetglass/audit';
import { componentService } from '@fleetglass/component';
import { localOperations, operations, permissionsOf } from '@fleetglass/contracts';
import { BusClient, connectToMesh } from '@fleetglass/contracts/bus';
import { identityService } from '@fleetglass/identity';
import { createLogger, openDatabase, startHost } from '@fleetglass/runtime';
import { jetstreamManager } from '@nats-io/jetstream';
import { eventually } from '../support/eventually.ts';
import { startServers } from '../support/servers.ts';
import { widgetOperations } from './widgets.ts';

/** Identity, component and audit in this process, on real servers, so that a test can start and stop hosts of its own. */
export async function startSmallMesh() {
  const servers = await startServers();
  const log = createLogger('silent');
  const cleanUps = new AsyncDisposableStack();
  cleanUps.defer(() => servers.stop());

  async function host(...services) {
    const placed = [];
    for (const service of services) placed.push({ service, databaseUrl: await servers.databaseUrl(service.name) });
    const started = await startHost({ nats: servers.nats, secretKey: servers.secretKey, log, services: placed });
    let stopping;
    const stop = () => {
      stopping ??= started.stop();
      return stopping;
    };
    cleanUps.defer(stop);
    await eventually(async () => expect((await started.readiness()).waiting_for).toEqual([]));
    return { ...started, stop };
  }

  async function sql(service) {
    const pool = openDatabase(await servers.databaseUrl(service), service);
    cleanUps.defer(() => pool.end());
    return pool;
  }

  const core = await host(identityService(), componentService(), auditService);
  const nats = await connectToMesh(servers.nats, 'test');
  cleanUps.defer(() => nats.close());
  const bus = new BusClient(nats);
  const { key: token, tenant_id: tenantId } = await bus.call(localOperations.key, {});

  // The built-in roles come from the real contract, which has no widgets. This gives admins those permissions.
  const manager = await jetstreamManager(nats);
  const catalog = [...operations, ...Object.values(widgetOperations)];
  const [role] = await (await sql('identity'))`
    update roles set permissions = ${permissionsOf(catalog)} where name = 'admin' returning *`;
  await manager.jetstream().publish(`fg.v1.model.role.${role.id}`, JSON.stringify(role));

  const call = (operation, input = {}) => bus.call(operation, input, { token });
  return {
    servers,
    log,
    core,
    host,
    sql,
    nats,
    manager,
    bus,
    token,
    tenantId,
    catalog,
    call,
    cleanUps,
    stop: () => cleanUps.disposeAsync(),
  };
}

import { type Readiness, readinessOperation, withAliases } from '@fleetglass/contracts';
import type { Authenticator } from './access/authenticator.ts';
import type { Logger } from './observability/logger.ts';
import type { Model } from './replicas/model.ts';
import { snapshotPublisher } from './replicas/seeding.ts';
import type { Service, ServiceContext } from './service.ts';
import { answerDiscovery } from './serving/discovery.ts';
import { Endpoint, type EndpointSetting } from './serving/endpoint.ts';
import { callerless, type Handler } from './serving/handler.ts';
import { pruneIdempotency } from './serving/idempotency.ts';
import { LiveReads } from './serving/live-reads.ts';
import { openDatabase, POOL_SIZE } from './storage/database.ts';
import { migrate } from './storage/migrations.ts';
import { Outbox } from './storage/outbox.ts';
import { Store, tenantViewer } from './storage/store.ts';
import { BALANCE_EVERY_MS, Lanes } from './streams/lanes.ts';
import type { Mesh } from './streams/mesh.ts';
import { awaitLane } from './streams/progress.ts';
import { WorkQueue } from './streams/work-queue.ts';
import { Background } from './timing/background.ts';
import { turns } from './timing/turns.ts';
import type { Vault } from './vault.ts';

/** What the services of one process share. */
export interface Shared {
  mesh: Mesh;
  model: Model;
  authenticator: Authenticator;
  vault: Vault;
  log: Logger;
}

export interface RunningService {
  readiness(): Promise<Readiness>;
  stop(): Promise<void>;
}

/** Subscribes each handler in the service's queue group. Returns the function that stops, after the work in hand. */
function serve(
  { nats, bus }: Mesh,
  service: string,
  handlers: readonly Handler[],
  setting: EndpointSetting,
): () => Promise<void> {
  const endpoints = handlers.flatMap((handler) =>
    withAliases(handler.operation).map((alias) => new Endpoint(alias, handler, setting)),
  );
  const requests = new Background(setting.log);
  const discovery = answerDiscovery(nats, service, endpoints);
  const subscriptions = endpoints.map((endpoint) =>
    nats.subscribe(endpoint.operation.subject, {
      queue: service,
      callback: (error, message) => void (error || requests.track(endpoint.serve(message, requests.signal))),
    }),
  );
  return async () => {
    // Draining needs the server's answer, and also serves the requests that were already on their way.
    if (bus.connected) await Promise.allSettled(subscriptions.map((subscription) => subscription.drain()));
    else for (const subscription of subscriptions) subscription.unsubscribe();
    await requests.stop();
    setting.liveReads.stop();
    // Last, because callers take silence here to mean that their pending requests are lost.
    for (const subscription of discovery) subscription.unsubscribe();
  };
}

export async function startService(shared: Shared, service: Service, databaseUrl: string): Promise<RunningService> {
  const { mesh, model, authenticator, vault } = shared;
  const { name } = service;
  const log = shared.log.child({ service: name });
  const pool = openDatabase(databaseUrl, name);
  const aside = openDatabase(databaseUrl, name, { max: 2 });
  const outbox = new Outbox(pool, mesh.jetStream);
  const background = new Background(log);
  // Undone in reverse: requests end first, and the database goes last.
  const started = new AsyncDisposableStack();
  for (const connections of [pool, aside]) started.defer(() => connections.end({ timeout: 2 }));
  try {
    await migrate(pool, name, service.migrations);
    const publishSnapshots = await snapshotPublisher({ mesh, pool, outbox, model }, service.replicatedTables ?? []);
    await publishSnapshots();
    started.defer(() => background.stop());

    const context: ServiceContext = {
      log,
      bus: mesh.bus,
      nats: mesh.nats,
      jetStream: mesh.jetStream,
      model,
      fleet: authenticator.fleet,
      coverage: authenticator.coverage,
      grants: authenticator.grants,
      nodeOn: (subject) => authenticator.nodeOn(subject),
      vault,
      background,
      unscoped: {
        sql: pool,
        aside,
        storeIn: (tenantId) => new Store(pool, tenantViewer(tenantId)),
        transact: (cause, work) => outbox.transact(cause, work),
      },
      workQueue: (stream) => new WorkQueue(mesh, stream),
      awaitLane: (stream, partition, timeoutMs) => awaitLane(mesh, pool, stream, partition, timeoutMs),
    };
    const { handlers, readers = [] } = await service.start(context);
    background.every('relay', 1000, () => outbox.flushLeftovers().then(publishSnapshots));
    background.every('prune', 600_000, () => Promise.all([outbox.prune(), pruneIdempotency(pool)]));

    const lanes = new Lanes({ service: name, mesh, pool, outbox }, databaseUrl, readers, log);
    const balancing = new Background(log);
    balancing.every('lanes', BALANCE_EVERY_MS, () => lanes.balance());
    started.defer(() => balancing.stop().then(() => lanes.stop()));

    const readiness = async (): Promise<Readiness> => {
      const failed = (check: Promise<unknown>, what: string): Promise<string[]> =>
        check.then(
          () => [],
          () => [what],
        );
      const checks = await Promise.all([
        failed(pool`select`, 'database'),
        failed(model.catchUp(), mesh.bus.connected ? 'replicas' : 'bus'),
      ]);
      const waiting_for = [...checks.flat(), ...lanes.stalled];
      return { ready: waiting_for.length === 0, waiting_for };
    };
    started.defer(
      serve(mesh, name, [...handlers, callerless(readinessOperation(name), readiness)], {
        pool,
        outbox,
        authenticator,
        coverage: authenticator.coverage,
        liveReads: new LiveReads(mesh.nats, model, log),
        pageTokenKey: vault.derive('page tokens'),
        fingerprintKey: vault.derive('idempotency'),
        poolTurns: turns(POOL_SIZE / 2),
        maxReplyBytes: () => mesh.bus.maxBodyBytes,
        log,
      }),
    );
    await mesh.nats.flush();
    return { readiness, stop: () => started.disposeAsync() };
  } catch (error) {
    await started.disposeAsync();
    throw error;
  }
}

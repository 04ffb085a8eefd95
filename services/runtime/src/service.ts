import type { EntryOf, nodeReplica, ReplicaKind, Stream, StreamSpec } from '@fleetglass/contracts';
import type { BusClient } from '@fleetglass/contracts/bus';
import type { JetStreamClient } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';
import type { Coverage } from './access/coverage.ts';
import type { Grants } from './access/holdings.ts';
import type { Fleet } from './fleet/fleet.ts';
import type { Logger } from './observability/logger.ts';
import type { Model } from './replicas/model.ts';
import type { Handler } from './serving/handler.ts';
import type { Pool } from './storage/database.ts';
import type { Store } from './storage/store.ts';
import type { AnyTable } from './storage/table.ts';
import type { Cause, Transaction } from './storage/transaction.ts';
import type { Reader } from './streams/reader.ts';
import type { WorkQueue } from './streams/work-queue.ts';
import type { Background } from './timing/background.ts';
import type { Vault } from './vault.ts';

/** What the runtime gives a service. */
export interface ServiceContext {
  log: Logger;
  bus: BusClient;
  nats: NatsConnection;
  jetStream: JetStreamClient;
  /** Current for every handler that has a caller. Anything else calls `model.catchUp()` first. */
  model: Model;
  fleet: Fleet;
  coverage: Coverage;
  grants: Grants;
  /** The node whose subject this is, revoked or not. */
  nodeOn(subject: string): EntryOf<typeof nodeReplica> | undefined;
  vault: Vault;
  background: Background;
  /** The database with no tenant and no scope applied, for the service's own work. */
  unscoped: {
    /** For reads, and for private bookkeeping that is no resource. */
    sql: Pool;
    /** A small second pool, for bookkeeping from within a mutation that must outlast its rollback. */
    aside: Pool;
    storeIn(tenantId: string): Store;
    transact<T>(cause: Cause, work: (transaction: Transaction) => Promise<T>): Promise<T>;
  };
  workQueue(stream: StreamSpec): WorkQueue;
  /** Lets a read see earlier writes: waits until this service has committed what the lane holds now, or time is up. */
  awaitLane(stream: Stream<unknown>, partition: number, timeoutMs: number): Promise<boolean>;
}

export interface ServiceParts {
  handlers: readonly Handler[];
  readers?: readonly Reader[];
}

export interface Service {
  /** Also the name of its database schema. */
  name: string;
  /** The folder of its numbered SQL files. */
  migrations: URL;
  /** The replicas that it reads, beyond those for access. */
  replicas?: readonly ReplicaKind[];
  /** Its tables that others replicate. */
  replicatedTables?: readonly AnyTable[];
  /** Runs after the migrations. It must not wait for another service, or for the model. */
  start(context: ServiceContext): Promise<ServiceParts> | ServiceParts;
}

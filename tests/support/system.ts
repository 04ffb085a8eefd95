import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connectToMesh } from '@fleetglass/contracts/bus';
import { openDatabase, type Pool } from '@fleetglass/runtime';
import type { NatsConnection } from '@nats-io/transport-node';
import { type Api, apiClient, type Json, succeeded } from './api.ts';
import { type Env, type Outcome, type Run, runFleetglass } from './executable.ts';

export type { Api };

export interface SystemOptions {
  flags?: string[];
  env?: Env;
}

export interface Connection {
  url: string;
  token: string;
  nats_url: string;
  nats_creds: string;
  pids: Record<string, number>;
}

/** A real `fleetglass up` on a data folder of its own. */
export class System {
  readonly dataDir = mkdtempSync(join(tmpdir(), 'fleetglass-test-'));
  readonly api: Api = apiClient(
    () => this.url,
    () => this.token,
  );
  url = '';
  token = '';
  #options: SystemOptions = {};
  readonly #runs: Run[] = [];
  readonly #pools = new Map<string, Pool>();
  readonly #closers: (() => Promise<unknown>)[] = [];

  get connection(): Connection {
    return this.#read('connection.json');
  }

  /** What every start has printed and logged. */
  output(): string {
    return this.#runs.map((run) => run.output()).join('');
  }

  as(token: string | undefined): Api {
    return apiClient(
      () => this.url,
      () => token,
    );
  }

  async principalWith(role: string, location?: string): Promise<{ name: string; token: string; api: Api }> {
    const name = `${role}-${randomUUID().slice(0, 8)}`;
    succeeded(await this.api.post('/principals', { name, kind: 'service' }));
    succeeded(await this.api.post('/grants', { principal: name, role, ...(location && { scope: { location } }) }));
    const { key } = succeeded(await this.api.post('/auth/api-keys', { principal: name }));
    return { name, token: key, api: this.as(key) };
  }

  cli(args: string[], { env, input }: { env?: Env; input?: string } = {}): Promise<Outcome> {
    return runFleetglass(args, { FLEETGLASS_DATA_DIR: this.dataDir, ...env }, input).ended;
  }

  /** Joins one more copy of a service, or of the gateway. */
  async serve(name: string, flags: string[] = []): Promise<Run> {
    const run = runFleetglass(['serve', name, '--data-dir', this.dataDir, '--port', '0', ...flags]);
    this.#closers.push(run.stop);
    await run.printed('is serving');
    return run;
  }

  /** Connected as the service's own role. */
  sql(service: string): Pool {
    const pool =
      this.#pools.get(service) ?? openDatabase(this.#read('secrets/running.json')[`${service}_database_url`], service);
    this.#pools.set(service, pool);
    return pool;
  }

  async mesh(): Promise<NatsConnection> {
    const { nats_url, nats_creds, nats_pinned_cert } = this.#read('secrets/running.json');
    const [creds, pinned] = [nats_creds, nats_pinned_cert].map((path) => path && readFileSync(path, 'utf8'));
    const nats = await connectToMesh({ url: nats_url, creds, pinned }, 'test');
    this.#closers.push(() => nats.close());
    return nats;
  }

  /** Flags and variables that are not given stay as they were. */
  async start(options: SystemOptions = {}): Promise<void> {
    this.#options = { ...this.#options, ...options };
    const { flags = [], env } = this.#options;
    const run = runFleetglass(['up', '--data-dir', this.dataDir, ...flags], {
      FLEETGLASS_PORT: '0',
      FLEETGLASS_LOCAL_NODE: 'false',
      ...env,
    });
    this.#runs.push(run);
    await run.printed('Press Ctrl-C');
    ({ url: this.url, token: this.token } = this.connection);
  }

  /** Ends the launcher, and keeps the data folder. */
  async halt(signal?: NodeJS.Signals): Promise<Outcome | undefined> {
    return this.#runs.at(-1)?.stop(signal);
  }

  async restart({ signal, ...options }: SystemOptions & { signal?: NodeJS.Signals } = {}): Promise<void> {
    await this.halt(signal);
    await this.start(options);
  }

  async stop(): Promise<void> {
    await Promise.all([
      ...this.#closers.map((close) => close()),
      ...[...this.#pools.values()].map((pool) => pool.end({ timeout: 1 })),
    ]);
    await this.halt();
    rmSync(this.dataDir, { recursive: true, force: true, maxRetries: 5 });
  }

  #read(file: string): Json {
    return JSON.parse(readFileSync(join(this.dataDir, file), 'utf8'));
  }
}

export async function startSystem(options: SystemOptions = {}): Promise<System> {
  const system = new System();
  try {
    await system.start(options);
  } catch (error) {
    await system.stop();
    throw error;
  }
  return system;
}

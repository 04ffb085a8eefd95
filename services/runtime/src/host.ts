import { accessReplicas, type Readiness, readStreams } from '@fleetglass/contracts';
import { type BusSettings, connectToMesh } from '@fleetglass/contracts/bus';
import { Authenticator } from './access/authenticator.ts';
import type { Logger } from './observability/logger.ts';
import { Model } from './replicas/model.ts';
import { type RunningService, startService } from './running-service.ts';
import type { Service } from './service.ts';
import { Mesh } from './streams/mesh.ts';
import { streamTrimmer } from './streams/trimming.ts';
import { Background } from './timing/background.ts';
import { Vault } from './vault.ts';

const TRIM_EVERY_MS = 5000;

export interface HostSettings {
  nats: BusSettings;
  services: readonly { service: Service; databaseUrl: string }[];
  /** The same in every process of a deployment. It protects stored secrets, capabilities and page tokens. */
  secretKey: string;
  /** For streams that do not exist yet. 1 unless given. */
  streamReplicas?: number;
  log: Logger;
}

export interface Host {
  readiness(): Promise<Readiness>;
  /** Finishes the requests in hand, checkpoints and disconnects. */
  stop(): Promise<void>;
}

/** Runs services in this process. They share a connection and the replicas, and still reach each other only over NATS. */
export async function startHost({
  nats: bus,
  services,
  secretKey,
  streamReplicas = 1,
  log,
}: HostSettings): Promise<Host> {
  const vault = new Vault(secretKey);
  const nats = await connectToMesh(bus, services.map(({ service }) => service.name).join('+'));
  const background = new Background(log);
  const running = new Map<string, RunningService>();
  const stop = async (): Promise<void> => {
    await Promise.all([...running.values()].map((service) => service.stop()));
    await background.stop();
    // Sends the last replies and acknowledgements, if there is still a server to send them to.
    await Promise.race([nats.flush().catch(() => {}), new Promise((resolve) => setTimeout(resolve, 500).unref())]);
    await nats.close();
  };

  try {
    const mesh = await Mesh.open(nats, streamReplicas);
    const model = new Model(
      mesh,
      [...accessReplicas, ...services.flatMap(({ service }) => service.replicas ?? [])],
      log,
    );
    const shared = { mesh, model, authenticator: new Authenticator(model, vault), vault, log };
    background.every('replicas', 0, (signal) => model.follow(signal));
    for (const stream of readStreams.filter(({ readers }) =>
      services.some(({ service }) => readers.includes(service.name)),
    )) {
      background.every(`trim ${stream.name}`, TRIM_EVERY_MS, streamTrimmer(mesh, stream));
    }
    const starts = services.map(async ({ service, databaseUrl }) =>
      running.set(service.name, await startService(shared, service, databaseUrl)),
    );
    await Promise.allSettled(starts);
    await Promise.all(starts);
  } catch (error) {
    await stop();
    throw error;
  }

  const readiness = async (): Promise<Readiness> => {
    const lists = [...running].map(async ([name, service]) =>
      (await service.readiness()).waiting_for.map((what) => `${name}: ${what}`),
    );
    const waiting_for = (await Promise.all(lists)).flat();
    return { ready: waiting_for.length === 0, waiting_for };
  };
  return { readiness, stop };
}

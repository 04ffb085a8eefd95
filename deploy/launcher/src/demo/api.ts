import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Operation } from '@fleetglass/contracts';
import { BusClient, connectToMesh } from '@fleetglass/contracts/bus';
import { createLogger } from '@fleetglass/runtime';
import type { z } from 'zod';
import { CONNECTION_FILE } from '../commands/connection-file.ts';
import { whenServersAnswer } from '../commands/lifetime.ts';
import { busSettings, joiningSettings } from '../settings/running.ts';

const PATIENCE_MS = 60_000;

export type Call = <I extends z.ZodObject, O extends z.ZodObject>(
  operation: Operation<I, O>,
  input: z.input<I>,
) => Promise<z.output<O>>;

/** Lends `work` the API of the system that runs in the folder, with its first admin's key. */
export async function withApi<Result>(dataDir: string, work: (call: Call) => Promise<Result>): Promise<Result> {
  const file = join(dataDir, CONNECTION_FILE);
  if (!existsSync(file)) throw new Error(`No Fleetglass is running in ${dataDir}. Give its --data-dir.`);
  const { token } = JSON.parse(readFileSync(file, 'utf8'));
  const settings = joiningSettings({}, dataDir);
  const log = createLogger(settings.log_level);
  const nats = await connectToMesh(busSettings(settings), 'demo');
  const bus = new BusClient(nats);
  try {
    return await work((operation, input) => {
      const options = { token, headers: { 'Idempotency-Key': randomUUID() } };
      return whenServersAnswer(AbortSignal.timeout(PATIENCE_MS), log, () => bus.call(operation, input, options));
    });
  } finally {
    await nats.close();
  }
}

import type { ChangeRecord } from '@fleetglass/contracts';
import { isTransient, type Lane, type Reader, type ServiceContext } from '@fleetglass/runtime';
import { Recorder } from './recorder.ts';
import { progressOf, statesSince } from './store.ts';

const STEP_EVERY_MS = 150;
const RETRY_MS = 1000;

async function openRecorder(context: ServiceContext): Promise<Recorder> {
  const { sql } = context.unscoped;
  await context.model.catchUp();
  const stored = new Map((await statesSince(sql, 0)).map(({ id, state }) => [id, state]));
  return new Recorder(context, stored, (await progressOf(sql)).counted);
}

/** Keeps a recorder going on the lane. Its failures are its own: it starts again from what is stored. */
function recording(context: ServiceContext, lane: Lane): { step(): Promise<void>; close(): void } {
  let recorder: Recorder | undefined;
  let stepAtMs = 0;
  return {
    async step() {
      if (performance.now() < stepAtMs || context.model.missingOwners.length > 0) return;
      try {
        recorder ??= await openRecorder(context);
        await recorder.step(lane);
        stepAtMs = performance.now() + STEP_EVERY_MS;
      } catch (error) {
        context.log[isTransient(error) ? 'debug' : 'error']({ err: error }, 'health restarts from what is stored');
        recorder?.close();
        recorder = undefined;
        stepAtMs = performance.now() + RETRY_MS;
      }
    },
    close: () => recorder?.close(),
  };
}

/** Health is recorded by whichever copy holds the records' one lane, whose checkpoint fences out any other. */
export function withHealth(context: ServiceContext, reader: Reader<ChangeRecord>): Reader<ChangeRecord> {
  return {
    stream: reader.stream,
    async open(lane) {
      const [inner, health] = [await reader.open(lane), recording(context, lane)];
      return {
        process: (deliveries) => inner.process(deliveries),
        async tick() {
          await inner.tick?.();
          await health.step();
        },
        flush: async () => inner.flush?.(),
        close() {
          health.close();
          inner.close?.();
        },
      };
    },
  };
}

import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { quote } from '../failure.ts';
import { type Api, Refusal } from '../server/api.ts';
import type { Fault } from '../tables/lines.ts';
import { keyOf } from './entries.ts';
import type { Step } from './plan.ts';

const CONCURRENT_WRITES = 8;
/** These are about one row. Any other failure would meet every row. */
const ROW_STATUSES = [400, 403, 404, 409, 413, 422];

const Written = z.object({ version: z.int() });

export interface Outcome {
  done: Step[];
  faults: Fault[];
  /** What ended the import before its last step. */
  stop?: unknown;
}

async function write(api: Api, { kind, name, held, fields, binding }: Step): Promise<void> {
  // The version that the plan was made from, so that a change made meanwhile is never overwritten.
  let version = held?.version;
  const send = async (method: 'POST' | 'PATCH', path: string, input: object): Promise<void> => {
    const headers = { 'idempotency-key': randomUUID(), ...(version !== undefined && { 'if-match': `"${version}"` }) };
    ({ version } = await api.request(`/${kind}s${path}`, { method, body: JSON.stringify(input), headers }, Written));
  };
  if (!held) return send('POST', '', { name, ...fields, ...binding });
  // The new location and variables go first, since they may fill the inputs. Desired values must suit the new type.
  const { desired, ...first } = fields;
  if (Object.keys(first).length > 0) await send('PATCH', `/${held.id}`, first);
  if (binding) await send('POST', `/${held.id}:apply`, binding);
  if (desired) await send('PATCH', `/${held.id}`, { desired });
}

/** A row that the server refuses costs only itself and, if it is a location, what was to go inside it. */
export async function carryOut(api: Api, stages: Step[][], onProgress: (steps: number) => void): Promise<Outcome> {
  const outcome: Outcome = { done: [], faults: [] };
  const refused = new Set<string>();

  async function take(step: Step): Promise<void> {
    const { line, kind, name, within } = step;
    const missing = within.findLast((key) => refused.has(key));
    if (missing)
      return void outcome.faults.push({
        line,
        cause: `${quote(name)} was left out, because ${quote(missing)} was refused`,
      });
    try {
      await write(api, step);
      outcome.done.push(step);
    } catch (error) {
      if (!(error instanceof Refusal && ROW_STATUSES.includes(error.status))) throw error;
      if (kind === 'location') refused.add(keyOf(name));
      outcome.faults.push({ line, cause: `the ${kind} ${quote(name)} was refused: ${error.detail}` });
    }
  }

  for (const stage of stages) {
    const waiting = stage.values();
    const work = async (): Promise<void> => {
      for (const step of waiting) {
        if (outcome.stop) return;
        await take(step).catch((error: unknown) => {
          outcome.stop ??= error;
        });
        onProgress(outcome.done.length + outcome.faults.length);
      }
    };
    await Promise.all(Array.from({ length: CONCURRENT_WRITES }, work));
  }
  return outcome;
}

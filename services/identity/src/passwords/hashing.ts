import { argon2, randomBytes, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { ApiError } from '@fleetglass/contracts';

/** OWASP's setting for Argon2id, with memory in KiB. Each hash names its own, so these can rise. */
const COST = { memory: 19_456, passes: 2, parallelism: 1 };
const SALT_BYTES = 16;
const MAX_WAITING = 64;

let waiting = 0;
let queue: Promise<unknown> = Promise.resolve();

/** One at a time, so that a flood of guesses takes neither the thread pool nor the memory. */
function derive(password: string, nonce: Buffer, cost: typeof COST): Promise<Buffer> {
  if (waiting >= MAX_WAITING)
    throw new ApiError('overloaded', 'Too many sign-ins are waiting.', { retry_after_seconds: 2 });
  waiting++;
  // The same password can reach us in several Unicode forms, depending on the keyboard.
  const run = (): Promise<Buffer> =>
    promisify(argon2)('argon2id', { message: password.normalize('NFKC'), nonce, tagLength: 32, ...cost });
  const result = queue.then(run, run).finally(() => waiting--);
  queue = result;
  return result;
}

/** In the PHC string format. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const parts = [salt, await derive(password, salt, COST)].map((bytes) => bytes.toString('base64').replace(/=+$/, ''));
  return `$argon2id$v=19$m=${COST.memory},t=${COST.passes},p=${COST.parallelism}$${parts.join('$')}`;
}

/** Takes as long when there is no hash, so that timing does not show which names exist. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, memory, passes, parallelism, salt, key] = /m=(\d+),t=(\d+),p=(\d+)\$(.+)\$(.+)$/.exec(hash ?? '') ?? [];
  if (!salt || !key) return derive(password, Buffer.alloc(SALT_BYTES), COST).then(() => false);
  const cost = { memory: Number(memory), passes: Number(passes), parallelism: Number(parallelism) };
  return timingSafeEqual(await derive(password, Buffer.from(salt, 'base64'), cost), Buffer.from(key, 'base64'));
}

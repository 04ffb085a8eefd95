import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { ApiError } from '@fleetglass/contracts';

/** One of OWASP's equivalent scrypt settings, at 32 MiB. Each hash names its own, so these can rise. */
const COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;
const MAX_WAITING = 32;

let waiting = 0;
let queue: Promise<unknown> = Promise.resolve();

/** One at a time, so that a flood of guesses takes neither the thread pool nor the memory. */
function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  if (waiting >= MAX_WAITING)
    throw new ApiError('overloaded', 'Too many sign-ins are waiting.', { retry_after_seconds: 2 });
  waiting++;
  const run = (): Promise<Buffer> =>
    new Promise((resolve, reject) => {
      // The same password can reach us in several Unicode forms, depending on the keyboard.
      scrypt(password.normalize('NFKC'), salt, KEY_BYTES, { ...cost, maxmem: 256 * cost.N * cost.r }, (error, key) =>
        error ? reject(error) : resolve(key),
      );
    });
  const result = queue.then(run, run).finally(() => waiting--);
  queue = result;
  return result;
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  return [
    'scrypt',
    COST.N,
    COST.r,
    COST.p,
    salt.toString('base64'),
    (await derive(password, salt, COST)).toString('base64'),
  ].join('$');
}

/** Takes as long when there is no hash, so that timing does not show which names exist. */
export async function verifyPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  const [, N = COST.N, r = COST.r, p = COST.p, salt = '', key] = hash?.split('$') ?? [];
  const derived = await derive(password, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) });
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'base64'));
}

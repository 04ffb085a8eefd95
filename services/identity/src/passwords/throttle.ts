import { createHmac } from 'node:crypto';
import { ApiError } from '@fleetglass/contracts';
import type { Pool, Vault } from '@fleetglass/runtime';

interface Policy {
  freeFailures: number;
  maxWaitSeconds: number;
  forgetAfterSeconds: number;
}

const BY_ACCOUNT: Policy = { freeFailures: 5, maxWaitSeconds: 900, forgetAfterSeconds: 86_400 };
/** Gentler, because a whole office can share an address. */
const BY_ADDRESS: Policy = { freeFailures: 100, maxWaitSeconds: 30, forgetAfterSeconds: 600 };

/** The wait after the last of `failures` starts at 5 s, and doubles with each further one. */
function waitSeconds({ freeFailures, maxWaitSeconds }: Policy, failures: number): number {
  return failures < freeFailures ? 0 : Math.min(5 * 2 ** (failures - freeFailures), maxWaitSeconds);
}

/** Slows down guessing, across all copies. Its pool is apart from the request's, so a refusal does not roll a count back. */
export class Throttle {
  readonly #pool: Pool;
  readonly #key: Buffer;

  constructor(pool: Pool, vault: Vault) {
    this.#pool = pool;
    this.#key = vault.derive('attempts');
  }

  /**
   * Runs a check of a secret, or refuses with a 429. The attempt is counted first, so that guesses sent together cannot
   * outrun the count. `incomplete` is a right password that still lacks its code: no failure, and no fresh start either.
   */
  async attempt<Verdict extends 'right' | 'wrong' | 'incomplete'>(
    account: string,
    address: string | undefined,
    check: () => Promise<Verdict>,
  ): Promise<Verdict> {
    const subjects = new Map([[this.#subject(account), BY_ACCOUNT]]);
    if (address) subjects.set(this.#subject(`address ${address}`), BY_ADDRESS);
    await this.#count(subjects);
    let verdict: Verdict | undefined;
    try {
      verdict = await check();
      return verdict;
    } finally {
      if (verdict !== 'wrong')
        await this
          .#pool`update attempts set count = count - 1 where subject = any(${[...subjects.keys()]}::text[]) and count > 0`;
      if (verdict === 'right') await this.clear(account);
    }
  }

  async clear(account: string): Promise<void> {
    await this.#pool`delete from attempts where subject = ${this.#subject(account)}`;
  }

  async prune(): Promise<void> {
    await this
      .#pool`delete from attempts where last_at < now() - make_interval(secs => ${BY_ACCOUNT.forgetAfterSeconds})`;
  }

  /** People type passwords into the name field, so names are not stored as they came. */
  #subject(text: string): string {
    return createHmac('sha256', this.#key).update(text).digest('base64url');
  }

  async #count(subjects: ReadonlyMap<string, Policy>): Promise<void> {
    await this.#pool.begin(async (sql) => {
      for (const [subject, policy] of subjects) {
        const [{ count, idle_seconds }] = await sql<[{ count: number; idle_seconds: number }]>`
          insert into attempts values (${subject}, 0, now()) on conflict (subject) do update set count = attempts.count
          returning count, extract(epoch from clock_timestamp() - last_at)::float8 as idle_seconds`;
        const failures = idle_seconds > policy.forgetAfterSeconds ? 0 : count;
        const retry_after_seconds = Math.ceil(waitSeconds(policy, failures) - idle_seconds);
        if (retry_after_seconds > 0) {
          throw new ApiError('too_many_attempts', `Too many wrong attempts. Try again in ${retry_after_seconds} s.`, {
            retry_after_seconds,
          });
        }
        await sql`update attempts set count = ${failures + 1}, last_at = clock_timestamp() where subject = ${subject}`;
      }
    });
  }
}

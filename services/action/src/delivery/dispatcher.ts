import { pause, type ServiceContext, type Vault } from '@fleetglass/runtime';
import { openReceiver } from '../rules/store.ts';
import { type HttpClient, httpClient } from './http.ts';
import { type Claim, claimDue, hasDue, type InFlight, settle } from './queue.ts';
import { afterAttempt, type Result } from './retry.ts';
import { signedWebhook } from './webhook.ts';

/** New actions and finished attempts wake the loop. The poll finds retries, and what another copy has left. */
const POLL_MS = 500;
const SHUTDOWN_GRACE_MS = 2000;
const CAUSE = { operation: 'action.deliver' };

async function send(http: HttpClient, vault: Vault, { action, rule }: Claim, signal: AbortSignal): Promise<Result> {
  try {
    return await http.post(signedWebhook(openReceiver(vault, rule), action, Date.now()), signal);
  } catch (error) {
    return { failure: 'unsent', code: error instanceof Error ? error.message : 'unknown' };
  }
}

/** Delivers webhooks until shutdown. Returns the function that makes it look for work now. */
export function startDispatcher({ background, unscoped, vault }: ServiceContext): () => void {
  const http = httpClient();
  const inFlight: InFlight = {};
  const cutOff = new AbortController();

  const attempt = async (claim: Claim): Promise<void> => {
    const { action, rule } = claim;
    inFlight[rule.id] = (inFlight[rule.id] ?? 0) + 1;
    try {
      const result = await send(http, vault, claim, cutOff.signal);
      const endedMs = Date.now();
      // A shutdown is not the receiver's fault, so it never ends an action.
      const progress =
        cutOff.signal.aborted && 'failure' in result
          ? { next_attempt_at: new Date(endedMs).toISOString() }
          : afterAttempt(result, {
              number: action.attempts,
              maxAttempts: rule.max_attempts,
              endedMs,
              random: Math.random(),
            });
      await unscoped.transact(CAUSE, (transaction) => settle(transaction, action, progress));
    } finally {
      inFlight[rule.id] = (inFlight[rule.id] ?? 1) - 1;
      if (inFlight[rule.id] === 0) delete inFlight[rule.id];
      wake();
    }
  };

  const wake = background.every('deliver', POLL_MS, async () => {
    if (!(await hasDue(unscoped.sql, inFlight))) return;
    const claims = await unscoped.transact(CAUSE, (transaction) => claimDue(transaction, inFlight));
    for (const claim of claims) background.track(attempt(claim));
  });

  const stop = async (): Promise<void> => {
    const deadlineMs = Date.now() + SHUTDOWN_GRACE_MS;
    while (Object.keys(inFlight).length > 0 && Date.now() < deadlineMs) await pause(20);
    cutOff.abort();
    await http.close();
  };
  background.signal.addEventListener('abort', () => background.track(stop()));
  return wake;
}

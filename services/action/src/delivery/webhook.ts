import { Webhook } from 'standardwebhooks';
import type { ActionRow } from '../actions/store.ts';
import type { Receiver } from '../rules/store.ts';
import type { Outbound } from './http.ts';

/** The id is the action's, so a receiver can tell a repeat. The time is the attempt's, so each attempt verifies. */
export function signedWebhook({ url, secret }: Receiver, { id, payload }: ActionRow, nowMs: number): Outbound {
  return {
    url,
    body: payload,
    headers: {
      'content-type': 'application/json',
      'user-agent': 'Fleetglass',
      'webhook-id': id,
      'webhook-timestamp': String(Math.floor(nowMs / 1000)),
      'webhook-signature': new Webhook(secret).sign(id, new Date(nowMs), payload),
    },
  };
}

import { z } from 'zod';

/**
 * A subscription is a chain of ordinary requests. Each reply holds events and names, in `Fg-Next`, the subject to ask
 * for more. So it works with any NATS client and across accounts, and a slow reader simply asks later.
 */
export const LIVE_PREFIX = 'fg.v1.live';

/** A request for more is answered within this time, with no events if nothing has happened. */
export const LIVE_HEARTBEAT_MS = 10_000;

/** A subscription that nobody has asked for more within this time is dropped. */
export const LIVE_IDLE_MS = 30_000;

export const LiveEvent = z.object({
  event: z.string(),
  id: z.string().optional().describe('Send the last one as `Last-Event-ID` to resume.'),
  data: z.unknown(),
});
export type LiveEvent<Data = unknown> = Omit<z.output<typeof LiveEvent>, 'data'> & { data: Data };

export const LiveReply = z.object({ events: z.array(LiveEvent) });

import { LIVE_IDLE_MS, type Subscription } from '@fleetglass/contracts/bus';
import { streamSSE } from 'hono/streaming';
import type { Logger } from 'pino';
import { asRefusal, type Exchange, pathOf } from '../exchange.ts';

/** Relays a subscription as server-sent events. It asks for more only when the client has taken the last. */
export function eventStream(exchange: Exchange, subscription: Subscription<unknown>, log: Logger): Response {
  const { outgoing } = exchange.env;
  if (outgoing.closed) subscription.cancel();
  outgoing.once('close', subscription.cancel);
  exchange.header('X-Accel-Buffering', 'no');

  return streamSSE(exchange, async (stream) => {
    try {
      for await (const events of subscription.batches) {
        const stalled = setTimeout(() => outgoing.destroy(), LIVE_IDLE_MS);
        if (events.length === 0) await stream.write(': heartbeat\n\n');
        for (const { event, id, data } of events) await stream.writeSSE({ event, id, data: JSON.stringify(data) });
        clearTimeout(stalled);
      }
    } catch (error) {
      const problem = asRefusal(error, exchange, log).toProblem(
        pathOf(exchange.req.url),
        exchange.get('correlationId'),
      );
      await stream.writeSSE({ event: 'problem', data: JSON.stringify(problem) });
    }
  });
}

import { LIVE_IDLE_MS } from '@fleetglass/contracts/bus';
import { accepts } from 'hono/accepts';
import { stream } from 'hono/streaming';
import type { Logger } from 'pino';
import type { Exchange } from '../exchange.ts';

export function wantsCsv(exchange: Exchange): boolean {
  if (!/csv/i.test(exchange.req.header('accept') ?? '')) return false;
  const json = 'application/json';
  return accepts(exchange, { header: 'Accept', supports: [json, 'text/csv'], default: json }) === 'text/csv';
}

/** Rejects if the first page fails. A later failure resets the connection, so that no client sees a proper end. */
export async function csvResponse(
  exchange: Exchange,
  name: string,
  pages: AsyncGenerator<string, undefined>,
  log: Logger,
): Promise<Response> {
  const first = await pages.next();
  const { incoming, outgoing } = exchange.env;
  exchange.header('Content-Type', 'text/csv; charset=utf-8; header=present');
  exchange.header('Content-Disposition', `attachment; filename="${name.replace(/[^\w.-]/g, '_')}.csv"`);
  exchange.header('Cache-Control', 'no-store');
  if (incoming.method === 'HEAD') return exchange.body(null);

  const { socket } = incoming;
  const breakOff = (): void => {
    if (!socket.destroyed) socket.resetAndDestroy();
  };
  return stream(exchange, async (file) => {
    try {
      for (let page = first; !page.done && !socket.destroyed; page = await pages.next()) {
        const stalled = setTimeout(breakOff, LIVE_IDLE_MS).unref();
        await file.write(page.value);
        clearTimeout(stalled);
      }
    } catch (error) {
      log.warn({ err: error, correlation_id: exchange.get('correlationId') }, 'CSV export broken off');
      breakOff();
      outgoing.destroy();
    }
  });
}

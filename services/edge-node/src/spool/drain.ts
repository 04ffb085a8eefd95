import type { Logger } from 'pino';
import type { Connection } from '../link/connection.ts';
import { pause } from '../timing/bell.ts';
import { persist } from '../timing/retry.ts';
import { BATCH_BYTES, type Spool } from './spool.ts';

/** After a small batch, so that a busy node sends a few messages a second and not one for each poll. */
const GATHER_MS = 200;

/** One batch is in flight at a time, which keeps the order. */
export async function drainSpool(spool: Spool, connection: Connection, log: Logger): Promise<void> {
  const { signal } = connection;
  while (!signal.aborted) {
    await persist('send samples', signal, log, async () => {
      const batch = spool.nextBatch();
      if (!batch) return spool.arrivals.wait(signal);
      await connection.publish('telemetry', batch.id, batch.body);
      spool.delivered();
      if (Buffer.byteLength(batch.body) < BATCH_BYTES) await pause(GATHER_MS, signal);
    });
  }
}

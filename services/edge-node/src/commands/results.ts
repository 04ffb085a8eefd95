import type { Logger } from 'pino';
import type { Connection } from '../link/connection.ts';
import type { Bell } from '../timing/bell.ts';
import { persist } from '../timing/retry.ts';
import type { Journal } from './journal.ts';

const RESULTS_IN_FLIGHT = 50;

/** A result leaves the journal only after the stream has stored it. */
export async function sendResults(journal: Journal, ready: Bell, connection: Connection, log: Logger): Promise<void> {
  const { signal } = connection;
  while (!signal.aborted) {
    await persist('send results', signal, log, async () => {
      const results = journal.unsentResults(RESULTS_IN_FLIGHT);
      if (results.length === 0) return ready.wait(signal);
      await Promise.all(results.map(({ result_id, result }) => connection.publish('result', result_id, result)));
      journal.settle(results.map(({ action }) => action));
    });
  }
}

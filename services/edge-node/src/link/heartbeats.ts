import { HEARTBEAT_EVERY_MS, type Heartbeat, HeartbeatAnswer } from '@fleetglass/contracts';
import type { Logger } from 'pino';
import { pause } from '../timing/bell.ts';
import { persist } from '../timing/retry.ts';
import type { Connection } from './connection.ts';

export async function sendHeartbeats(connection: Connection, status: () => Heartbeat, log: Logger): Promise<void> {
  const { signal } = connection;
  while (!signal.aborted) {
    const answer = await persist('send a heartbeat', signal, log, () =>
      connection.request('heartbeat', status(), HeartbeatAnswer),
    );
    await pause(answer?.every_ms ?? HEARTBEAT_EVERY_MS, signal);
  }
}

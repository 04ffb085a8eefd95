import { HEARTBEAT_EVERY_MS, type Heartbeat } from '@fleetglass/contracts';
import type { Logger } from 'pino';
import { z } from 'zod';
import { pause } from '../timing/bell.ts';
import { persist } from '../timing/retry.ts';
import type { Connection } from './connection.ts';

export async function sendHeartbeats(connection: Connection, status: () => Heartbeat, log: Logger): Promise<void> {
  const { signal } = connection;
  while (!signal.aborted) {
    await persist('send a heartbeat', signal, log, () => connection.request('heartbeat', status(), z.unknown()));
    await pause(HEARTBEAT_EVERY_MS, signal);
  }
}

import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { Endpoint } from './bindings.ts';
import { networkFailure } from './device-error.ts';

/** A connection that lasts until the signal aborts. */
export async function openConnection(endpoint: Endpoint, signal: AbortSignal): Promise<Socket> {
  signal.throwIfAborted();
  const socket = connect({ ...endpoint, noDelay: true });
  // Whoever reads learns of a failure when the socket closes.
  socket.on('error', () => {});
  signal.addEventListener('abort', () => socket.destroy(), { once: true });
  try {
    await once(socket, 'connect', { signal });
  } catch (error) {
    throw networkFailure(error);
  }
  return socket;
}

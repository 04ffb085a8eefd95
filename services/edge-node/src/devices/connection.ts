import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import type { Endpoint } from './bindings.ts';
import { DeviceError, networkFailure } from './device-error.ts';
import type { Call } from './driver.ts';

const MAX_RECEIVED_BYTES = 64 * 1024;

/** A connection that lasts until the call is over, or the device has sent too much. */
export async function openConnection(endpoint: Endpoint, call: Call): Promise<Socket> {
  const { signal } = call;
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
  socket.on('data', () => {
    call.hasAnswered = true;
    if (socket.bytesRead > MAX_RECEIVED_BYTES)
      socket.destroy(new DeviceError('bad_reply', `The device sent more than ${MAX_RECEIVED_BYTES} bytes`));
  });
  return socket;
}

/** Why a connection closed before the exchange was over. */
export function closedEarly({ errored, bytesRead }: Socket): DeviceError {
  if (errored instanceof DeviceError) return errored;
  return new DeviceError(bytesRead > 0 ? 'refused' : 'unreachable', 'The device closed the connection early');
}

import { createServer } from 'node:net';
import { listen } from '@fleetglass/launcher/simulators/listener';

/** Accepts connections, and never says anything. */
export function startHangingDevice() {
  return listen(createServer((socket) => socket.resume()));
}

/** Sends `start`, and then 8 MiB without a line ending. */
export function startFloodingDevice(start: string | Buffer = '') {
  const flood = Buffer.alloc(8 * 1024 * 1024, 'x');
  return listen(createServer((socket) => socket.resume().write(start, () => socket.write(flood))));
}

/** Sends these bytes, and hangs up once it has been spoken to. */
export function startBabblingDevice(bytes: string | Uint8Array) {
  return listen(createServer((socket) => socket.on('data', () => socket.end()).write(bytes)));
}

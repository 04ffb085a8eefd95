import { once } from 'node:events';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { LOOPBACK } from '../../folder/ports.ts';

export { LOOPBACK };

const MAX_REMEMBERED = 200;
const MAX_LINE = 64 * 1024;

export interface Listener {
  port: number;
  /** Those that are open now. */
  sockets: Set<Socket>;
  /** How many it has accepted in all. */
  accepted(): number;
  close(): Promise<void>;
}

/** Serves on loopback, on a free port unless one is given. */
export async function listen(server: Server, port = 0): Promise<Listener> {
  const sockets = new Set<Socket>();
  let accepted = 0;
  server.on('connection', (socket) => {
    accepted++;
    sockets.add(socket);
    socket.on('error', () => {}).on('close', () => sockets.delete(socket));
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    // Only a server on a pipe has an address of another shape.
    port: (server.address() as AddressInfo).port,
    sockets,
    accepted: () => accepted,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** A port that nothing listens on. */
export async function freePort(): Promise<number> {
  const { port, close } = await listen(createServer());
  await close();
  return port;
}

export function onLines(socket: Socket, terminator: string, handle: (line: string) => void): void {
  let unread = '';
  socket.setEncoding('utf8').on('data', (text) => {
    const lines = (unread + text).split(terminator);
    unread = lines.pop() ?? '';
    if (unread.length > MAX_LINE) socket.destroy();
    lines.forEach(handle);
  });
}

/** Keeps the newest, since a simulator can run for days. */
export function remember<Item>(items: Item[], item: Item): void {
  if (items.push(item) > MAX_REMEMBERED) items.shift();
}

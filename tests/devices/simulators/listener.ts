import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';

export const LOOPBACK = '127.0.0.1';

export interface Listener {
  port: number;
  /** Those that are open now. */
  sockets: Set<Socket>;
  /** How many it has accepted in all. */
  accepted(): number;
  close(): Promise<void>;
}

/** Serves on a free loopback port. */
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
    port: server.address().port,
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
    lines.forEach(handle);
  });
}

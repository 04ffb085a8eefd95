import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import type { DataFolder } from './data-folder.ts';

export const LOOPBACK = '127.0.0.1';

/** Below the ports that systems give to outgoing connections, so that none takes a server's while it restarts. */
const PORT_RANGE = [20_000, 32_768] as const;

/** `prefix` tells whose flags to name, as in `--nats-port`. */
export function listenFailure(error: unknown, host: string, port: number, prefix = ''): unknown {
  const { code, syscall } = Object(error);
  if (syscall !== 'listen' && syscall !== 'getaddrinfo') return error;
  if (code === 'EADDRINUSE')
    return new Error(
      `Port ${port} on ${host} is already in use. Stop what uses it, or give another --${prefix}port (0 picks a free one).`,
      { cause: code },
    );
  if (code === 'EACCES')
    return new Error(`This user may not listen on port ${port}. Give a --${prefix}port above 1023.`);
  return new Error(`Cannot listen on ${host} (${code}). Give --${prefix}bind an address of this machine.`);
}

export async function checkPort(host: string, port: number, prefix = ''): Promise<void> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(port, host), 'listening').catch((error) =>
    Promise.reject(listenFailure(error, host, port, prefix)),
  );
  await once(server.close(), 'close');
}

/** The port that `name` had last time if that is still free, and otherwise a new one. */
export async function stablePort(
  folder: DataFolder,
  name: string,
  host: string = LOOPBACK,
  prefix = '',
): Promise<number> {
  const stored = (): Record<string, number> => folder.read('ports.json') ?? {};
  for (let port = stored()[name] ?? randomInt(...PORT_RANGE); ; port = randomInt(...PORT_RANGE)) {
    try {
      await checkPort(host, port, prefix);
    } catch (error) {
      if (Object(error).cause === 'EADDRINUSE') continue;
      throw error;
    }
    if (Object.entries(stored()).some(([other, taken]) => other !== name && taken === port)) continue;
    if (stored()[name] !== port) folder.write('ports.json', { ...stored(), [name]: port });
    return port;
  }
}

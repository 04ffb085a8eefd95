import { createServer, type Socket } from 'node:net';
import { type Listener, listen, onLines, remember } from './listener.ts';

interface Options {
  port?: number;
  greeting?: string;
  terminator?: string;
  /** Gives what to write back, with its own line ending, or nothing. */
  answer(line: string, socket: Socket): string | undefined | Promise<string | undefined>;
}

/** A device with a text protocol. `received` has the last lines that it was sent. */
export async function startLineDevice({
  port,
  greeting = '',
  terminator = '\r\n',
  answer,
}: Options): Promise<Listener & { received: string[] }> {
  const received: string[] = [];
  const server = createServer((socket) => {
    socket.write(greeting);
    onLines(socket, terminator, async (line) => {
      remember(received, line);
      socket.write((await answer(line, socket)) ?? '');
    });
  });
  return { ...(await listen(server, port)), received };
}

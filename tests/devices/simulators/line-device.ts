import { createServer, type Socket } from 'node:net';
import { listen, onLines } from './listener.ts';

interface Options {
  greeting?: string;
  terminator?: string;
  /** Gives what to write back, with its own line ending, or nothing. */
  answer(line: string, socket: Socket): string | undefined | Promise<string | undefined>;
}

/** A device with a text protocol. `received` has every line that it was sent. */
export async function startLineDevice({ greeting = '', terminator = '\r\n', answer }: Options) {
  const received: string[] = [];
  const server = createServer((socket) => {
    socket.write(greeting);
    onLines(socket, terminator, async (line) => {
      received.push(line);
      socket.write((await answer(line, socket)) ?? '');
    });
  });
  return { ...(await listen(server)), received };
}

import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';

/** The type of a `LineDevice`. */
export const lineType = {
  name: 'counter',
  inputs: { port: { type: 'integer' }, password: { type: 'secret' } },
  datapoints: { count: { kind: 'metric' } },
  tasks: [{ name: 'count', every: '1s', request: line('COUNT'), values: { count: 'int(reply.text)' } }],
  commands: {
    say: { args: { word: { type: 'string' } }, timeout: '2m', request: line('SAY {{ args.word }}') },
  },
};

function line(send: string) {
  return { protocol: 'tcp', host: '127.0.0.1', port: '{{ inputs.port }}', send: `{{ inputs.password }} ${send}` };
}

export const PASSWORD = 'quince-and-medlar';

/** Answers COUNT with a number that it never gives twice, and SAY with the whole line, password included. */
export class LineDevice {
  port = 0;
  readonly served: { value: number; atMs: number }[] = [];
  readonly said: string[] = [];
  /** While set, COUNT gets no number, and `refusals` goes up. */
  isMute = false;
  refusals = 0;
  readonly #held: (() => void)[] = [];
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((socket) => {
    this.#sockets.add(socket);
    socket.on('error', () => {}).on('close', () => this.#sockets.delete(socket));
    socket.on('data', (data) => this.#answer(String(data).trim(), socket));
  });

  async start(): Promise<this> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.port = Object(this.#server.address()).port;
    return this;
  }

  /** Answers the SAYs whose word starts with "hold". */
  release(): void {
    for (const answer of this.#held.splice(0)) answer();
  }

  stop(): void {
    this.#server.close();
    for (const socket of this.#sockets) socket.destroy();
  }

  #answer(line: string, socket: Socket): void {
    const [password, verb, word = ''] = line.split(' ');
    if (password !== PASSWORD) socket.destroy();
    else if (verb === 'SAY') {
      this.said.push(word);
      const answer = (): unknown => socket.write(`${line}\r\n`);
      if (word.startsWith('hold')) this.#held.push(answer);
      else answer();
    } else if (this.isMute) {
      this.refusals++;
      socket.destroy();
    } else {
      const value = this.served.length;
      this.served.push({ value, atMs: Date.now() });
      socket.write(`${value}\r\n`);
    }
  }
}

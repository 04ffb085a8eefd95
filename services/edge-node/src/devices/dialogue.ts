import type { Socket } from 'node:net';
import { closedEarly } from './connection.ts';
import type { DeviceError } from './device-error.ts';

/** Text sent and awaited in turns over one connection. */
export class Dialogue {
  readonly #socket: Socket;
  #unread = '';
  #failure: DeviceError | undefined;
  #wake = (): void => {};

  constructor(socket: Socket) {
    this.#socket = socket;
    socket.setEncoding('utf8');
    socket.on('data', (text: string) => {
      this.#unread += text;
      this.#wake();
    });
    socket.on('close', () => {
      this.#failure = closedEarly(socket);
      this.#wake();
    });
  }

  /** Resolves once the text has left this process. */
  send(text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#socket.write(text, (error) => (error ? reject(closedEarly(this.#socket)) : resolve()));
    });
  }

  hangUp(): void {
    this.#socket.destroy();
  }

  /** What comes before the next `end`. */
  async readUntil(end: string): Promise<string> {
    for (;;) {
      const index = this.#unread.indexOf(end);
      if (index >= 0) {
        const text = this.#unread.slice(0, index);
        this.#unread = this.#unread.slice(index + end.length);
        return text;
      }
      if (this.#failure) throw this.#failure;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }

  /** The next line that is not blank, without the white space around it. */
  async readLine(end: string): Promise<string> {
    for (;;) {
      const line = (await this.readUntil(end)).trim();
      if (line) return line;
    }
  }
}

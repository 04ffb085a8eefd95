import type { Socket } from 'node:net';
import { DeviceError, networkFailure } from './device-error.ts';

const MAX_RECEIVED_BYTES = 64 * 1024;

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
      if (socket.bytesRead <= MAX_RECEIVED_BYTES) this.#unread += text;
      else socket.destroy(new DeviceError('bad_reply', `The device sent more than ${MAX_RECEIVED_BYTES} bytes`));
      this.#wake();
    });
    socket.on('close', () => {
      this.#failure = networkFailure(
        socket.errored ??
          new DeviceError(socket.bytesRead > 0 ? 'refused' : 'unreachable', 'The device closed the connection early'),
      );
      this.#wake();
    });
  }

  /** Resolves once the text has left this process. */
  send(text: string): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#socket.write(text, (error) => (error ? reject(this.#failure ?? networkFailure(error)) : resolve()));
    });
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

import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';

/** A TCP proxy to the system's NATS server. */
export class CuttableLink {
  url = '';
  /** What the server has sent that was thrown away. */
  lost = '';
  #state: 'whole' | 'deaf' | 'cut' = 'whole';
  #targetPort = 0;
  readonly #sockets = new Set<Socket>();
  readonly #server = createServer((near) => {
    if (this.#state === 'cut') return void near.destroy();
    const far = connect(this.#targetPort, '127.0.0.1');
    for (const socket of [near, far]) {
      this.#sockets.add(socket.setNoDelay());
      socket.on('error', () => {});
      socket.on('close', () => {
        this.#sockets.delete(socket);
        near.destroy();
        far.destroy();
      });
    }
    near.pipe(far);
    far.on('data', (data) => {
      if (this.#state === 'deaf') this.lost += data;
      else near.write(data);
    });
  });

  async start(natsUrl: string): Promise<this> {
    this.#targetPort = Number(new URL(natsUrl).port);
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    this.url = `nats://127.0.0.1:${Object(this.#server.address()).port}`;
    return this;
  }

  /** The server still hears the node, but what it sends back is lost. */
  deafen(): void {
    [this.#state, this.lost] = ['deaf', ''];
  }

  cut(): void {
    this.#state = 'cut';
    for (const socket of this.#sockets) socket.destroy();
  }

  mend(): void {
    this.#state = 'whole';
  }

  stop(): void {
    this.cut();
    this.#server.close();
  }
}

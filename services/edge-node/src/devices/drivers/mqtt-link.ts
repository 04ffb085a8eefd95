import { randomBytes } from 'node:crypto';
import { connect, isIP } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { MqttClient } from 'mqtt';
import type { Endpoint } from '../bindings.ts';
import { closedEarly } from '../connection.ts';
import { DeviceError, detailOf, networkFailure } from '../device-error.ts';
import type { Message } from './mqtt-inbox.ts';

const MAX_PACKET_BYTES = 1024 * 1024;
const KEEPALIVE_S = 15;
const CONNECT_TIMEOUT_MS = 30_000;
/** In a CONNACK: bad user name or password, and not authorized. */
const LOGIN_REFUSALS = ['4', '5'];

export interface BrokerAddress extends Endpoint {
  tls: boolean;
  verifyTls: boolean;
  username: string | undefined;
  password: string | undefined;
}

function failureOf(error: Error): DeviceError {
  if (error instanceof DeviceError) return error;
  const code = detailOf(error, 'code');
  if (/^\d+$/.test(code))
    return new DeviceError(LOGIN_REFUSALS.includes(code) ? 'unauthorized' : 'refused', error.message);
  if (code) return networkFailure(error);
  return /timeout/i.test(error.message)
    ? new DeviceError('timeout', 'The broker does not answer')
    : new DeviceError('bad_reply', 'The answer is not MQTT');
}

/** One connection to a broker. It never reconnects, so nothing that was published on it is sent again. */
export class Link {
  readonly #client: MqttClient;
  readonly #ready: Promise<void>;
  readonly #waiting = new Set<(failure: DeviceError) => void>();
  readonly #onEnd: () => void;
  #failure: DeviceError | undefined;

  constructor(address: BrokerAddress, onMessage: (message: Message) => void, onEnd: () => void) {
    const { host, port, username, password } = address;
    const socket = address.tls
      ? connectTls({ host, port, rejectUnauthorized: address.verifyTls, ...(!isIP(host) && { servername: host }) })
      : connect({ host, port });
    socket.setNoDelay();
    // The library would buffer a packet of up to 256 MB.
    let parsedBytes = 0;
    socket.on('error', (error) => this.end(failureOf(error))).on('close', () => this.end(closedEarly(socket)));
    this.#onEnd = onEnd;
    this.#client = new MqttClient(() => socket, {
      clientId: `fleetglass${randomBytes(6).toString('hex')}`,
      ...(username !== undefined && { username }),
      ...(password !== undefined && { password }),
      keepalive: KEEPALIVE_S,
      connectTimeout: CONNECT_TIMEOUT_MS,
      reconnectPeriod: 0,
      resubscribe: false,
      timerVariant: 'native',
    });
    socket.on('data', () => {
      if (socket.bytesRead - parsedBytes > MAX_PACKET_BYTES)
        this.end(new DeviceError('bad_reply', `The broker sent a packet of more than ${MAX_PACKET_BYTES} bytes`));
    });
    this.#client
      .on('packetreceive', () => {
        parsedBytes = socket.bytesRead;
      })
      .on('error', (error) => this.end(failureOf(error)))
      .on('message', (topic, payload, { retain }) =>
        onMessage({ topic, text: payload.toString(), retained: retain, arrivedMs: Date.now() }),
      );
    this.#ready = new Promise((resolve) => this.#client.once('connect', () => resolve()));
  }

  async subscribe(filter: string, signal: AbortSignal): Promise<void> {
    await this.connected(signal);
    await this.#answer(signal, this.#client.subscribeAsync(filter, { qos: 0 }), 'The broker refused the subscription');
  }

  async publish(topic: string, payload: string, retain: boolean, signal: AbortSignal): Promise<void> {
    await this.connected(signal);
    await this.#answer(
      signal,
      this.#client.publishAsync(topic, payload, { qos: 1, retain }),
      'The broker refused the message',
    );
  }

  async connected(signal: AbortSignal): Promise<void> {
    await this.#answer(signal, this.#ready, '');
    signal.throwIfAborted();
  }

  unsubscribe(filter: string): void {
    if (this.#client.connected) this.#client.unsubscribe(filter, () => {});
  }

  end(failure = new DeviceError('aborted', 'The connection to the broker was closed')): void {
    if (this.#failure) return;
    this.#failure = failure;
    for (const reject of this.#waiting) reject(failure);
    this.#client.end(true);
    this.#client.stream.destroy();
    this.#onEnd();
  }

  /** A broker that lets a call time out is given up, so that no request stays pending and the next poll starts afresh. */
  #answer(signal: AbortSignal, answer: Promise<unknown>, refusal: string): Promise<unknown> {
    const { promise, resolve, reject } = Promise.withResolvers();
    const giveUp = (): void => {
      reject(signal.reason);
      if (signal.reason?.code === 'timeout') this.end(signal.reason);
    };
    answer.then(resolve, () => reject(this.#failure ?? new DeviceError('refused', refusal)));
    if (this.#failure) reject(this.#failure);
    this.#waiting.add(reject);
    signal.addEventListener('abort', giveUp);
    return promise.finally(() => {
      this.#waiting.delete(reject);
      signal.removeEventListener('abort', giveUp);
    });
  }
}

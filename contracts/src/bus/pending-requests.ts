import { type NatsConnection, RequestError } from '@nats-io/transport-node';

const CHECK_EVERY_MS = 250;

export function isNoResponders(error: unknown): boolean {
  return error instanceof RequestError && error.isNoResponders();
}

/**
 * NATS says "no responders" only when a request is sent, so one whose service dies meanwhile would wait out its whole
 * deadline. While requests to a service are pending, this pings it, and fails them when no copy is left.
 */
export class PendingRequests {
  readonly #nats: NatsConnection;
  readonly #byService = new Map<string, Set<(reason: unknown) => void>>();

  constructor(nats: NatsConnection) {
    this.#nats = nats;
  }

  guard<T>(service: string, request: Promise<T>): Promise<T> {
    const pending = this.#byService.get(service) ?? this.#watch(service);
    return new Promise((resolve, reject) => {
      pending.add(reject);
      request.then(resolve, reject).finally(() => pending.delete(reject));
    });
  }

  failAll(reason: unknown): void {
    for (const pending of this.#byService.values()) for (const reject of pending) reject(reason);
  }

  #watch(service: string): Set<(reason: unknown) => void> {
    const pending = new Set<(reason: unknown) => void>();
    this.#byService.set(service, pending);
    const timer = setInterval(() => {
      const asked = [...pending];
      if (asked.length === 0 || this.#nats.isClosed()) {
        clearInterval(timer);
        this.#byService.delete(service);
        return;
      }
      this.#nats.request(`$SRV.PING.${service}`, '', { timeout: 1000 }).catch((error: unknown) => {
        if (isNoResponders(error)) for (const reject of asked) reject(error);
      });
    }, CHECK_EVERY_MS).unref();
    return pending;
  }
}

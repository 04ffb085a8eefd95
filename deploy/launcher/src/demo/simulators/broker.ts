import { createServer } from 'node:net';
import { createServer as createTlsServer, type TlsOptions } from 'node:tls';
import { Aedes } from 'aedes';
import { type Listener, listen, remember } from './listener.ts';

interface Options {
  port?: number;
  password?: string;
  tls?: TlsOptions;
}

export interface Broker extends Listener {
  received: { topic: string; text: string; retain: boolean }[];
  unsubscribed: string[];
  publish(topic: string, payload: string, retain?: boolean): Promise<unknown>;
}

/** An MQTT broker. It refuses subscriptions under `forbidden/`. */
export async function startBroker({ port, password, tls }: Options = {}): Promise<Broker> {
  const aedes = await Aedes.createBroker({
    authenticate: (_client, _username, given, done) => done(null, given?.toString() === password),
    authorizeSubscribe: (_client, wish, done) => done(null, wish.topic.startsWith('forbidden/') ? null : wish),
  });
  const received: Broker['received'] = [];
  const unsubscribed: string[] = [];
  aedes.on(
    'publish',
    ({ topic, payload, retain }, client) => client && remember(received, { topic, text: String(payload), retain }),
  );
  aedes.on('unsubscribe', (topics) => {
    for (const topic of topics) remember(unsubscribed, topic);
  });
  const listener = await listen(tls ? createTlsServer(tls, aedes.handle) : createServer(aedes.handle), port);
  return {
    ...listener,
    received,
    unsubscribed,
    publish: (topic, payload, retain = false) =>
      new Promise((resolve) => aedes.publish({ cmd: 'publish', topic, payload, retain, qos: 0, dup: false }, resolve)),
    async close() {
      await listener.close();
      await new Promise<void>((resolve) => aedes.close(resolve));
    },
  };
}

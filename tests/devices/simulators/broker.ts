import { createServer } from 'node:net';
import { createServer as createTlsServer, type TlsOptions } from 'node:tls';
import { Aedes } from 'aedes';
import { listen } from './listener.ts';

/** An MQTT broker. It refuses subscriptions under `forbidden/`. */
export async function startBroker({ password, tls }: { password?: string; tls?: TlsOptions } = {}) {
  const aedes = await Aedes.createBroker({
    authenticate: (_client, _username, given, done) => done(null, given?.toString() === password),
    authorizeSubscribe: (_client, wish, done) => done(null, wish.topic.startsWith('forbidden/') ? null : wish),
  });
  const received: { topic: string; text: string; retain: boolean }[] = [];
  const unsubscribed: string[] = [];
  aedes.on(
    'publish',
    ({ topic, payload, retain }, client) => client && received.push({ topic, text: String(payload), retain }),
  );
  aedes.on('unsubscribe', (topics) => unsubscribed.push(...topics));
  const listener = await listen(tls ? createTlsServer(tls, aedes.handle) : createServer(aedes.handle));
  return {
    ...listener,
    received,
    unsubscribed,
    publish: (topic: string, payload: string, retain = false) =>
      new Promise((resolve) => aedes.publish({ topic, payload, retain, qos: 0 }, resolve)),
    async close() {
      await listener.close();
      await new Promise((resolve) => aedes.close(resolve));
    },
  };
}

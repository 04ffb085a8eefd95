import { type Bindings, invalidInput, required, withoutControls } from '../bindings.ts';
import type { Driver, RequestOf } from '../driver.ts';
import { Broker } from './mqtt-broker.ts';
import type { BrokerAddress } from './mqtt-link.ts';

const MQTT_PORT = 1883;
const MQTT_TLS_PORT = 8883;

/** Only the type's own text can hold a wildcard. */
function topicOf({ topic: template }: RequestOf<'mqtt'>, bindings: Bindings): string {
  bindings.text(template, (value, refuse) => (/[+#]/.test(value) ? refuse('cannot hold a wildcard') : value));
  const topic = bindings.structured(template, (value, refuse, before) =>
    value === '' || value.includes('/') || (before === '' && value.startsWith('$'))
      ? refuse('must be one level of a topic')
      : withoutControls(value, refuse, before),
  );
  // A broker answers these by closing the connection, which others share.
  if (topic && (Buffer.byteLength(topic) > 4096 || /[\p{Cc}\p{NChar}]/u.test(topic)))
    throw invalidInput('topic', 'is not valid in MQTT');
  return required('topic', topic || undefined);
}

function addressOf(request: RequestOf<'mqtt'>, bindings: Bindings): BrokerAddress {
  const tls = bindings.flag('tls', request.tls) ?? false;
  const [username, password] = [bindings.text(request.username), bindings.text(request.password)];
  if (password !== undefined && username === undefined) throw invalidInput('password', 'needs a username');
  const verifyTls = bindings.flag('verify_tls', request.verify_tls) ?? true;
  return { ...bindings.endpoint(request, tls ? MQTT_TLS_PORT : MQTT_PORT), tls, verifyTls, username, password };
}

export function driver(): Driver<'mqtt'> {
  const brokers = new Map<string, Broker>();

  function brokerAt(address: BrokerAddress): Broker {
    const key = JSON.stringify(address);
    const broker = brokers.get(key) ?? new Broker(address, () => brokers.delete(key));
    brokers.set(key, broker);
    return broker;
  }

  return {
    async collect(request, call, { id, everyMs }) {
      const filter = topicOf(request, call.bindings);
      return brokerAt(addressOf(request, call.bindings)).collect(id, filter, everyMs, call);
    },
    async ask(request, call) {
      const { bindings } = call;
      const { json, body = '', retain = false } = request;
      const topic = topicOf(request, bindings);
      const payload = required(
        'The message',
        json === undefined ? bindings.body(body) : JSON.stringify(bindings.json(json)),
      );
      await brokerAt(addressOf(request, bindings)).publish(topic, payload, retain, call);
      return { topic };
    },
    close() {
      for (const broker of brokers.values()) broker.close();
    },
  };
}

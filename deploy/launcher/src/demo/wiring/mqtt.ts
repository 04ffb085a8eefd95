import { startBroker } from '../simulators/broker.ts';
import { LOOPBACK } from '../simulators/listener.ts';
import type { Wiring } from './wiring.ts';

export const wireMqtt: Wiring = async ({ simulation, portFor, connect, keepFresh }) => {
  const { port, publish } = await startBroker({ port: await portFor('mqtt') });
  for (const device of simulation.devices('climate', 'occupancy')) {
    const topic = `simulated/${device.name}`;
    keepFresh(() => void publish(topic, JSON.stringify(simulation.read(device)), true));
    connect(device, { host: LOOPBACK, port, topic });
  }
};

// The benchmark's devices, each on a loopback port of its own. It tells its parent their ports, and later when each was asked.
import { once } from 'node:events';
import { createServer } from 'node:http';

const [count = 0, hangEvery = 0] = process.argv.slice(2).map(Number);

export interface SimulatedDevice {
  port: number;
  hangs: boolean;
  askedAtMs: number[];
}

const devices: SimulatedDevice[] = [];
for (let index = 0; index < count; index++) {
  const device: SimulatedDevice = { port: 0, hangs: index % hangEvery === 0, askedAtMs: [] };
  const server = createServer((_, response) => {
    device.askedAtMs.push(Date.now());
    if (device.hangs) return;
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ temperature: 40 + Math.random(), power: 'on', polls: device.askedAtMs.length }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  device.port = Object(server.address()).port;
  devices.push(device);
}
process.on('message', () => process.send?.(devices));
process.on('disconnect', () => process.exit());
process.send?.(devices);

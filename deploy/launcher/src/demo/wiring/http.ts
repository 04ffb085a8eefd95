import { createServer } from 'node:http';
import { LOOPBACK, listen } from '../simulators/listener.ts';
import type { Wiring } from './wiring.ts';

/** Microphones and touch panels, each under a path of its own. */
export const wireHttp: Wiring = async ({ simulation, portFor, connect }) => {
  const devices = simulation.devices('mic', 'panel');
  const server = createServer(({ method, url = '' }, response) => {
    const [, name, verb] = url.split('/');
    const device = devices.find((candidate) => candidate.name === name);
    const isPairing = method === 'POST' && verb === 'pair' && device?.kind === 'mic';
    if (!device || (verb && !isPairing)) return void response.writeHead(404).end();
    if (isPairing) simulation.mend(device);
    const readings = simulation.read(device);
    response.writeHead(Number(readings.status_code ?? 200), { 'Content-Type': 'application/json' });
    response.end(JSON.stringify(readings));
  });
  const { port } = await listen(server, await portFor('http'));
  for (const device of devices) connect(device, { url: `http://${LOOPBACK}:${port}/${device.name}` });
};

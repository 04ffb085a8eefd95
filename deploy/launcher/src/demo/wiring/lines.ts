import type { Device } from '../campus.ts';
import type { Simulation } from '../simulation.ts';
import { startLineDevice } from '../simulators/line-device.ts';
import { LOOPBACK } from '../simulators/listener.ts';
import type { Wiring } from './wiring.ts';

function carryOut(simulation: Simulation, device: Device, order: string): string {
  if (order === 'STATUS') {
    return Object.entries(simulation.read(device))
      .map(([key, value]) => `${key}=${value}`)
      .join(' ');
  }
  const [, verb, setting = ''] = /^(\w+) ?(on|off|\d{1,3})?$/.exec(order) ?? [];
  if (device.kind === 'display' && verb === 'REBOOT') simulation.mend(device);
  else if (device.kind === 'display' && verb === 'POWER' && /^o/.test(setting))
    simulation.set(device, { power: setting });
  else if (device.kind === 'amplifier' && verb === 'VOLUME' && /^\d/.test(setting))
    simulation.set(device, { volume: Number(setting) });
  else return 'ERROR unknown command';
  return 'OK';
}

/** Displays and amplifiers share one socket, as they would behind a serial gateway: each line starts with an address. */
export const wireLines: Wiring = async ({ simulation, portFor, connect }) => {
  const devices = simulation.devices('display', 'amplifier');
  const { port } = await startLineDevice({
    port: await portFor('lines'),
    answer(line) {
      const device = devices.find(({ name }) => line.startsWith(`${name} `));
      return `${device ? carryOut(simulation, device, line.slice(device.name.length + 1)) : 'ERROR unknown address'}\r\n`;
    },
  });
  for (const device of devices) connect(device, { host: LOOPBACK, port, address: device.name });
};

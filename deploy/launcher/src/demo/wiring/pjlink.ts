import { LOOPBACK } from '../simulators/listener.ts';
import { startProjector } from '../simulators/projector.ts';
import type { Wiring } from './wiring.ts';

/** PJLink has no addresses, so each projector has a socket. */
export const wirePjlink: Wiring = async ({ simulation, password, portFor, connect, keepFresh }) => {
  for (const device of simulation.devices('projector')) {
    const { port, state } = await startProjector({
      port: await portFor(device.name),
      password,
      security: 'sha256',
      onSet(name, setting) {
        if (name !== 'POWR') return;
        if (setting === '1') simulation.mend(device);
        simulation.set(device, { power: setting === '1' ? 'on' : 'off' });
        refresh();
      },
    });
    const refresh = (): void => {
      const readings = simulation.read(device);
      state.POWR = readings.power === 'on' ? '1' : '0';
      state.LAMP = `${readings['lamp_hours/1']} ${state.POWR}`;
      state.ERST = readings['error/temperature'] === 'error' ? '002000' : '000000';
    };
    keepFresh(refresh);
    connect(device, { host: LOOPBACK, port });
  }
};

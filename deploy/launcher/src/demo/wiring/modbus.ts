import { LOOPBACK } from '../simulators/listener.ts';
import { meterAddresses, startMeter } from '../simulators/meter.ts';
import type { Wiring } from './wiring.ts';

export const wireModbus: Wiring = async ({ simulation, portFor, connect, keepFresh }) => {
  const devices = simulation.devices('meter');
  const { port, setFloat } = await startMeter({ port: await portFor('modbus'), units: devices.length });
  for (const [index, device] of devices.entries()) {
    const unit = index + 1;
    keepFresh(() => {
      const readings = simulation.read(device);
      for (const [key, address] of Object.entries(meterAddresses)) setFloat(address, Number(readings[key]), unit);
    });
    connect(device, { host: LOOPBACK, port, unit });
  }
};

import type { ParameterValue } from '@fleetglass/contracts';
import { wireHttp } from './http.ts';
import { wireLines } from './lines.ts';
import { wireModbus } from './modbus.ts';
import { wireMqtt } from './mqtt.ts';
import { wirePjlink } from './pjlink.ts';
import { wireSnmp } from './snmp.ts';
import type { Bench } from './wiring.ts';

const REFRESH_MS = 10_000;

/** By the name of the device. */
export type Inputs = ReadonlyMap<string, Record<string, ParameterValue>>;

export async function startDevices(given: Omit<Bench, 'connect' | 'keepFresh'>): Promise<Inputs> {
  const inputs = new Map<string, Record<string, ParameterValue>>();
  const bench: Bench = {
    ...given,
    connect: ({ name }, values) => inputs.set(name, values),
    keepFresh(refresh) {
      refresh();
      setInterval(refresh, REFRESH_MS);
    },
  };
  for (const wire of [wireLines, wireHttp, wireMqtt, wireModbus, wirePjlink, wireSnmp]) await wire(bench);
  return inputs;
}

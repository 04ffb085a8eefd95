import { SWITCH_PORTS } from '../campus.ts';
import { FAULTY_PORT } from '../readings.ts';
import { LOOPBACK } from '../simulators/listener.ts';
import { counter64, startSwitch } from '../simulators/switch.ts';
import type { Wiring } from './wiring.ts';

const COLUMNS = { admin: 7, status: 8, in: 6 };
const [UP, DOWN] = [1, 2];
const PORTS = Array.from({ length: SWITCH_PORTS }, (_, index) => index + 1);

export const wireSnmp: Wiring = async ({ simulation, password, portFor, connect, keepFresh }) => {
  for (const device of simulation.devices('switch')) {
    const shut = new Set<number>();
    /** Each port's admin status as last written here. Any other was set by a request. */
    const written = new Map<number, number>();
    const wanted = (index: number): unknown => mib.getTableSingleCell('ifTable', COLUMNS.admin, [index]);
    const changed = (): number[] => [...written.keys()].filter((index) => wanted(index) !== written.get(index));
    const refresh = (): void => {
      for (const index of changed()) {
        if (wanted(index) === UP) shut.delete(index);
        else shut.add(index);
        if (wanted(index) === UP && index === FAULTY_PORT) simulation.mend(device);
      }
      const readings = simulation.read(device);
      for (const index of PORTS) {
        const status = readings[`port_status/${index}`] === 'up' && !shut.has(index) ? UP : DOWN;
        written.set(index, status);
        for (const column of [COLUMNS.admin, COLUMNS.status])
          mib.setTableSingleCell('ifTable', column, [index], status);
        mib.setTableSingleCell('ifXTable', COLUMNS.in, [index], counter64(BigInt(readings[`port_in/${index}`] ?? 0)));
      }
      mib.setScalarValue('sysUpTime', Math.floor(process.uptime() * 100) % 2 ** 32);
    };
    const { port, mib } = await startSwitch({
      port: await portFor(device.name),
      ports: SWITCH_PORTS,
      login: { community: password, username: 'monitor', authOnlyUsername: 'reader', auth: password, priv: password },
      onAnswer: () => changed().length > 0 && refresh(),
    });
    mib.setScalarValue('sysName', device.name);
    keepFresh(refresh);
    connect(device, { host: LOOPBACK, port });
  }
};

import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import snmp from 'net-snmp';
import { LOOPBACK } from './listener.ts';

const { Counter, Counter64, Gauge, Integer, OctetString, TimeTicks } = snmp.ObjectType;

export const switchLogin = {
  community: 'not-public',
  username: 'monitor',
  authOnlyUsername: 'reader',
  auth: 'auth-phrase',
  priv: 'priv-phrase',
};

interface Options {
  port?: number;
  ports?: number;
  login?: typeof switchLogin;
  /** Called after each request, which may have changed the MIB. */
  onAnswer?(): void;
}

export interface Switch {
  port: number;
  /** The part of the library's MIB that is used, since it has no types. */
  mib: {
    setScalarValue(name: string, value: unknown): void;
    getTableSingleCell(table: string, column: number, row: number[]): unknown;
    setTableSingleCell(table: string, column: number, row: number[], value: unknown): void;
  };
  close(): Promise<unknown>;
}

/** `wanted` if that is free, and otherwise another. */
export async function freeUdpPort(wanted = 0): Promise<number> {
  const socket = createSocket('udp4').bind(wanted, LOOPBACK);
  try {
    await once(socket, 'listening');
  } catch (error) {
    socket.close();
    if (wanted === 0) throw error;
    return freeUdpPort();
  }
  const { port } = socket.address();
  await once(socket.close(), 'close');
  return port;
}

export function counter64(value: bigint): Buffer {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64BE(value);
  return bytes;
}

/** A switch with SNMP v2c and v3 (SHA-256 and AES), and the ports of IF-MIB. Port n has received n × 2³³ bytes. */
export async function startSwitch({
  port: wanted,
  ports = 3,
  login = switchLogin,
  onAnswer,
}: Options = {}): Promise<Switch> {
  const port = await freeUdpPort(wanted);
  const agent = snmp.createAgent({ port, address: LOOPBACK }, () => onAnswer?.());
  agent.getAuthorizer().addCommunity(login.community);
  agent.getAuthorizer().addUser({
    name: login.username,
    level: snmp.SecurityLevel.authPriv,
    authProtocol: snmp.AuthProtocols.sha256,
    authKey: login.auth,
    privProtocol: snmp.PrivProtocols.aes,
    privKey: login.priv,
  });
  agent.getAuthorizer().addUser({
    name: login.authOnlyUsername,
    level: snmp.SecurityLevel.authNoPriv,
    authProtocol: snmp.AuthProtocols.sha,
    authKey: login.auth,
  });
  const mib = agent.getMib();
  // The library's own proxy returns nothing from `set`, which throws once a bundle has put it in strict mode.
  mib.providers = new Proxy(
    {},
    {
      set: (providers, name, provider) =>
        Reflect.set(providers, name, provider) && Reflect.set(mib.providersByOid, provider.oid, provider),
    },
  );
  const access = (name: string): number =>
    snmp.MaxAccess[['sysName', 'admin'].includes(name) ? 'read-write' : 'read-only'];
  for (const [name, oid, scalarType, value] of [
    ['sysUpTime', '1.3.6.1.2.1.1.3', TimeTicks, 123_456],
    ['sysName', '1.3.6.1.2.1.1.5', OctetString, 'core-1'],
  ] as const) {
    mib.registerProvider({ name, oid, scalarType, type: snmp.MibProviderType.Scalar, maxAccess: access(name) });
    mib.setScalarValue(name, value);
  }
  const table = (name: string, oid: string, columns: Record<string, [number, number]>, indexing: object): void =>
    mib.registerProvider({
      name,
      oid,
      type: snmp.MibProviderType.Table,
      maxAccess: snmp.MaxAccess['not-accessible'],
      tableColumns: Object.entries(columns).map(([column, [number, type]]) => ({
        name: column,
        number,
        type,
        maxAccess: access(column),
      })),
      ...indexing,
    });
  table(
    'ifTable',
    '1.3.6.1.2.1.2.2.1',
    {
      index: [1, Integer],
      description: [2, OctetString],
      mac: [6, OctetString],
      admin: [7, Integer],
      status: [8, Integer],
      inErrors: [14, Counter],
    },
    { tableIndex: [{ columnName: 'index' }] },
  );
  table(
    'ifXTable',
    '1.3.6.1.2.1.31.1.1.1',
    { name: [1, OctetString], in: [6, Counter64], out: [10, Counter64], speed: [15, Gauge] },
    { tableAugments: 'ifTable' },
  );
  for (let index = 1; index <= ports; index++) {
    mib.addTableRow('ifTable', [
      index,
      `Port ${index}`,
      Buffer.from([0, 0x1b, 0xff, 0, 0, index]),
      1,
      index === 2 ? 2 : 1,
      7,
    ]);
    mib.addTableRow('ifXTable', [index, `ge${index}`, counter64(BigInt(index) << 33n), counter64(5n), 1000]);
  }
  return { port, mib, close: () => new Promise((resolve) => agent.close(resolve)) };
}

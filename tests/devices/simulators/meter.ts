import { once } from 'node:events';
import modbus from 'modbus-serial';
import { freePort, LOOPBACK } from './listener.ts';

const ILLEGAL_ADDRESS = 2;
const GATEWAY_TARGET_SILENT = 11;

/** A Modbus TCP gateway with one unit behind it. An address that is not in a table is refused. */
export async function startMeter({ unit = 1 } = {}) {
  const [input, holding, coils] = [new Map<number, number>(), new Map<number, number>(), new Map<number, boolean>()];
  const reader = (table) => (address: number, asked: number) => {
    if (asked !== unit) throw { modbusErrorCode: GATEWAY_TARGET_SILENT };
    if (!table.has(address)) throw { modbusErrorCode: ILLEGAL_ADDRESS };
    return table.get(address);
  };
  const port = await freePort();
  const server = new modbus.ServerTCP(
    {
      getInputRegister: reader(input),
      getHoldingRegister: reader(holding),
      getCoil: reader(coils),
      getDiscreteInput: (address: number) => address % 2 === 1,
      setRegister: (address: number, value: number) => void holding.set(address, value),
      setCoil: (address: number, value: boolean) => void coils.set(address, value),
    },
    { host: LOOPBACK, port, unitID: 255 },
  );
  await once(server, 'initialized');

  /** Puts a 32-bit float into two input registers, high word first. */
  function setFloat(address: number, value: number) {
    const bytes = Buffer.alloc(4);
    bytes.writeFloatBE(value);
    input.set(address, bytes.readUInt16BE(0)).set(address + 1, bytes.readUInt16BE(2));
  }
  for (const [address, value] of [
    [0, 230.1],
    [6, 1.5],
    [12, 345],
    [70, 50],
    [72, 1234.5],
  ])
    setFloat(address, value);
  return { port, input, holding, coils, setFloat, close: () => new Promise((resolve) => server.close(resolve)) };
}

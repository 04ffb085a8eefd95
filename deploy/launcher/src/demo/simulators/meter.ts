import modbus from 'modbus-serial';
import { freePort, LOOPBACK } from './listener.ts';

const ILLEGAL_ADDRESS = 2;
const GATEWAY_TARGET_SILENT = 11;
const ADDRESSES = 65_536;

export const meterAddresses = { voltage: 0, current: 6, power: 12, frequency: 70, energy: 72 };

export interface Meter {
  port: number;
  input: Map<number, number>;
  holding: Map<number, number>;
  coils: Map<number, boolean>;
  /** Puts a 32-bit float into two input registers, high word first. */
  setFloat(address: number, value: number, unit?: number): void;
  close(): Promise<unknown>;
}

/** A Modbus TCP gateway with `units` units behind it, from `unit` up. An address that is not in a table is refused. */
export async function startMeter({ port = 0, unit = 1, units = 1 } = {}): Promise<Meter> {
  const [input, holding, coils] = [new Map<number, number>(), new Map<number, number>(), new Map<number, boolean>()];
  const placeOf = (address: number, asked: number): number => (asked - unit) * ADDRESSES + address;
  const reader =
    <Value>(table: Map<number, Value>) =>
    (address: number, asked: number): Value => {
      if (asked < unit || asked >= unit + units) throw { modbusErrorCode: GATEWAY_TARGET_SILENT };
      const value = table.get(placeOf(address, asked));
      if (value === undefined) throw { modbusErrorCode: ILLEGAL_ADDRESS };
      return value;
    };
  port ||= await freePort();
  const server = new modbus.ServerTCP(
    {
      getInputRegister: reader(input),
      getHoldingRegister: reader(holding),
      getCoil: reader(coils),
      getDiscreteInput: (address: number) => address % 2 === 1,
      setRegister: (address: number, value: number, asked: number) => void holding.set(placeOf(address, asked), value),
      setCoil: (address: number, value: boolean, asked: number) => void coils.set(placeOf(address, asked), value),
    },
    { host: LOOPBACK, port, unitID: 255 },
  );
  await new Promise((resolve, reject) => server.on('initialized', resolve).on('serverError', reject));

  function setFloat(address: number, value: number, asked = unit): void {
    const [bytes, place] = [Buffer.alloc(4), placeOf(address, asked)];
    bytes.writeFloatBE(value);
    input.set(place, bytes.readUInt16BE(0)).set(place + 1, bytes.readUInt16BE(2));
  }
  const first = [230.1, 1.5, 345, 50, 1234.5];
  for (const [index, address] of Object.values(meterAddresses).entries()) setFloat(address, first[index] ?? 0);
  return { port, input, holding, coils, setFloat, close: () => new Promise((resolve) => server.close(resolve)) };
}

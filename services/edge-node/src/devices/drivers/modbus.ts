import { wordOrders } from '@fleetglass/contracts';
import modbus from 'modbus-serial';
import { invalidInput, required, type Setting } from '../bindings.ts';
import { closedEarly, openConnection } from '../connection.ts';
import { DeviceError, detailOf } from '../device-error.ts';
import type { Call, Driver, Reply, RequestOf } from '../driver.ts';
import { decodeRegisters, encodeRegisters, type RegisterType, wordCount } from './modbus-registers.ts';

const MODBUS_PORT = 502;
const ADDRESSES = 65_536;
/** With these a gateway says that the unit behind it is not there. */
const GATEWAY_EXCEPTIONS = ['10', '11'];

type Client = InstanceType<typeof modbus.default>;
/** One request on the wire. What a read gives goes into the reply under its name. */
type Step = { name: string; run(client: Client): Promise<unknown>; isRead: boolean };

/** All are made before the first is sent, so that a refused value leaves the device untouched. */
function stepsOf(request: RequestOf<'modbus'>, { bindings }: Call): Step[] {
  const order = bindings.choice('word_order', request.word_order, wordOrders) ?? 'high_first';
  const addressOf = (setting: Setting, type: RegisterType): number | undefined =>
    bindings.whole('address', setting, 0, ADDRESSES - wordCount(type));

  const writes = (request.write ?? []).flatMap(({ table, type = 'uint16', ...write }): Step[] => {
    const value = bindings.text(write.value);
    if (value === undefined) return [];
    const address = required('address', addressOf(write.address, type));
    const step = { name: `${table} ${address}`, isRead: false };
    if (table === 'coil') {
      const isOn = ['true', '1'].includes(bindings.choice('value', write.value, ['true', 'false', '1', '0']) ?? '');
      return [{ ...step, run: (client) => client.writeCoil(address, isOn) }];
    }
    const words = encodeRegisters(value, type, order);
    const [only = 0] = words;
    return [
      {
        ...step,
        run: (client) =>
          words.length > 1 ? client.writeRegisters(address, words) : client.writeRegister(address, only),
      },
    ];
  });
  if (request.write && writes.length === 0) throw invalidInput('write', 'has no value');

  const reads = Object.entries(request.read ?? {}).map(([name, { table, type = 'uint16', ...read }]): Step => {
    const address = addressOf(read.address, type);
    const run = async (client: Client): Promise<unknown> => {
      if (address === undefined) return null;
      if (table === 'coil') return (await client.readCoils(address, 1)).data[0];
      if (table === 'discrete') return (await client.readDiscreteInputs(address, 1)).data[0];
      const { buffer } = await client[table === 'input' ? 'readInputRegisters' : 'readHoldingRegisters'](
        address,
        wordCount(type),
      );
      if (buffer.length !== wordCount(type) * 2) throw new Error('The byte count is wrong');
      return decodeRegisters(buffer, type, order);
    };
    return { name, run, isRead: true };
  });
  return [...writes, ...reads];
}

function failureOf(name: string, error: unknown): DeviceError {
  if (error instanceof DeviceError) return error;
  const exception = detailOf(error, 'modbusCode');
  const code = GATEWAY_EXCEPTIONS.includes(exception) ? 'unreachable' : exception ? 'refused' : 'bad_reply';
  return new DeviceError(code, `${name}: ${detailOf(error, 'message')}`);
}

export const driver = (): Driver<'modbus'> => ({
  async ask(request, call) {
    const { bindings } = call;
    const steps = stepsOf(request, call);
    const client = new modbus.default();
    client.setID(bindings.whole('unit', request.unit, 0, 255) ?? 1);
    const endpoint = bindings.endpoint(request, MODBUS_PORT);
    const socket = await openConnection(endpoint, call);
    // The library leaves a request waiting when its connection closes.
    const closed = new Promise<never>((_, reject) => socket.on('close', () => reject(closedEarly(socket))));
    await Promise.race([closed, client.linkTCP(socket, { port: endpoint.port })]);
    const reply: Reply = {};
    for (const { name, run, isRead } of steps) {
      const value = await Promise.race([closed, run(client)]).catch((error: unknown) => {
        throw failureOf(name, error);
      });
      if (isRead) reply[name] = value;
    }
    return reply;
  },
});

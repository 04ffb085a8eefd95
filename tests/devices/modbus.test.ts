import { startMeter } from '@fleetglass/launcher/simulators/meter';
import { expect, test } from '@jest/globals';
import { at, failure, status, useBench } from './bench.ts';

const { component, shipped, start } = useBench();

test('modbus-meter reads its unit, and tells a silent unit from a wrong address', async () => {
  const { port, setFloat } = await start(startMeter({ unit: 7 }));
  const poll = (inputs) => shipped('modbus-meter', { port, unit: 7, ...inputs }).poll();
  const readings = { ...status(true, 'ok'), voltage: 230.1, current: 1.5, power: 345, energy: 1234.5 };
  expect(await poll({})).toEqual({ ...readings, frequency: 50 });
  setFloat(70, Number.NaN);
  expect(await poll({})).toEqual(readings);
  expect(await poll({ unit: 8 })).toEqual(status(false, 'unreachable'));
  expect(await poll({ power_address: 500 })).toEqual(status(true, 'refused: power: Modbus exception 2'));
});

test.each([
  ['uint16', 65_535, [0xffff]],
  ['int16', -2, [0xfffe]],
  ['uint32', 0x8001_0203, [0x8001, 0x0203]],
  ['int32', -70_000, [0xfffe, 0xee90]],
  ['float32', -12.5, [0xc148, 0]],
  ['uint64', 2 ** 48 + 2, [1, 0, 0, 2]],
  ['int64', -2, [0xffff, 0xffff, 0xffff, 0xfffe]],
  ['float64', 0.1, [0x3fb9, 0x9999, 0x9999, 0x999a]],
])('writes and reads %s in both word orders', async (type, value, words) => {
  const meter = await start(startMeter());
  const place = { table: 'holding', address: 10, type };
  for (const [word_order, expected] of [
    ['high_first', words],
    ['low_first', words.toReversed()],
  ]) {
    const request = {
      ...at('modbus', meter),
      word_order,
      write: [{ ...place, value: '{{ args.value }}' }],
      read: { value: place },
    };
    expect(await component().run(request, { value })).toEqual({ value });
    expect([...meter.holding.values()]).toEqual(expected);
  }
});

test('writes coils, and reads coils and discrete inputs', async () => {
  const meter = await start(startMeter());
  const coil = { table: 'coil', address: 4 };
  const request = {
    ...at('modbus', meter),
    write: [{ ...coil, value: '{{ args.on }}' }],
    read: { coil, odd: { table: 'discrete', address: 3 } },
  };
  expect(await component().run(request, { on: true })).toEqual({ coil: true, odd: true });
  expect(await component().run(request, { on: false })).toEqual({ coil: false, odd: true });
});

test.each([
  ['uint16', 65_536],
  ['uint16', -1],
  ['int16', 32_768],
  ['int32', 1.5],
  ['float32', 1e39],
  ['float32', ''],
])('writes nothing at all when a %s would have to hold %j', async (type, value) => {
  const meter = await start(startMeter());
  const write = [
    { table: 'holding', address: 0, value: 1 },
    { table: 'holding', address: 1, type, value: '{{ args.value }}' },
  ];
  await expect(component().run({ ...at('modbus', meter), write }, { value })).rejects.toMatchObject(
    failure('invalid_input'),
  );
  expect(meter.holding.size).toBe(0);
});

import { afterAll, expect, test } from '@jest/globals';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';

let system: System;
afterAll(() => system?.stop());

const alarmsOf = (component: string) => system.api.all(`/alarms?filter=component == '${component}'`);

test('a campus has history, is polled over each protocol, and is mended by commands', async () => {
  const startedAt = Date.now();
  system = await startSystem({ flags: ['--demo', '--demo-rooms', '5'] });
  await eventually(async () => expect(system.output()).toContain('The demo campus is ready: 5 rooms'), 60_000);

  const day = await system.api.all('/datapoints/metric?component=demo-a101-climate&key=co2');
  expect(startedAt - Date.parse(day[0].ts)).toBeGreaterThan(23.9 * 3_600_000);
  expect(new Set(day.map(({ value }) => value)).size).toBeGreaterThan(20);

  // History ends ten minutes before the start, so whatever is newer was polled.
  for (const [component, key] of [
    ['demo-a105-projector', 'lamp_hours'],
    ['demo-floor-a1-switch', 'port_in'],
    ['demo-floor-a1-meter', 'voltage'],
    ['demo-a102-mic-1', 'battery'],
    ['demo-a101-display', 'temperature'],
    ['demo-a101-climate', 'co2'],
  ]) {
    await eventually(async () => {
      const [[ts]] = await system.api.all(`/views/latest:run?component=${component}&key=${key}&fields=ts`);
      expect(Date.parse(ts)).toBeGreaterThan(startedAt);
    }, 30_000);
  }

  for (const [component, command, args] of [
    ['demo-a101-display', 'reboot', {}],
    ['demo-a102-mic-1', 'pair', {}],
    ['demo-a105-projector', 'power', { on: true }],
    ['demo-floor-a1-switch', 'set-port', { port: 3, up: true }],
  ]) {
    await eventually(async () => expect(await alarmsOf(component)).toMatchObject([{ status: 'open' }]));
    const action = succeeded(await system.api.post(`/components/${component}:command`, { command, args, wait: '10s' }));
    expect(action.status).toBe('done');
    await eventually(async () => expect(await alarmsOf(component)).toMatchObject([{ status: 'resolved' }]));
  }

  const drifting = () => system.api.all('/views/drift:run?fields=component,desired,reported');
  await eventually(async () => expect(await drifting()).toEqual([['demo-a103-amplifier', 60, 85]]));
  succeeded(await system.api.post('/components/demo-a103-amplifier:enforce', {}));
  await eventually(async () => expect(await drifting()).toEqual([]));

  await eventually(async () => {
    const inUse = await system.api.all('/datapoints/state?system=demo-a101-av&key=in_use');
    expect(new Set(inUse.map(({ value }) => value))).toEqual(new Set([true, false]));
  });

  const past = await system.api.all(`/alarms?filter=resolved_at < '${new Date(startedAt).toISOString()}'`);
  expect(past.length).toBeGreaterThan(5);

  const { pids } = system.connection;
  await system.halt();
  for (const name of ['demo', 'demo-node']) expect(() => process.kill(pids[name], 0)).toThrow('ESRCH');
}, 120_000);

import { birthmarkOf } from '@fleetglass/launcher';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { type System, startSystem } from '../support/system.ts';

let system: System;
beforeAll(async () => {
  system = await startSystem({ env: { FLEETGLASS_LOCAL_NODE: undefined } });
});
afterAll(() => system?.stop());

const agentOtherThan = (pid?: number) =>
  eventually(() => {
    const { node } = system.connection.pids;
    expect([undefined, pid]).not.toContain(node);
    return node;
  });

test("a first start shows this machine's data at the address that it suggests", async () => {
  const [path] = /\/views\/latest:run\?component=this-machine/.exec(system.output());
  await eventually(async () => expect(succeeded(await system.api.get(path)).rows.join()).toMatch(/memory/));
});

test('the agent is restarted when it dies, set up only once, and ends with the launcher', async () => {
  const first = await agentOtherThan();
  process.kill(first, 'SIGKILL');
  const second = await agentOtherThan(first);
  const before = await system.api.all('/nodes?fields=id,enrolled_at');
  expect(birthmarkOf(second)).toBeTruthy();
  await system.halt();
  expect(birthmarkOf(second)).toBeFalsy();
  await system.start();
  await agentOtherThan(second);
  expect(await system.api.all('/nodes?fields=id,enrolled_at')).toEqual(before);
});

test('a local node that the user deletes stays away', async () => {
  succeeded(await system.api.delete('/components/this-machine'));
  succeeded(await system.api.delete('/nodes/local'));
  await system.restart();
  await eventually(() => expect(system.output()).toContain('the local node is off'));
  expect(await system.api.all('/nodes')).toEqual([]);
  expect(system.connection.pids).not.toHaveProperty('node');
});

import { randomUUID } from 'node:crypto';
import { shippedTypes } from '@fleetglass/component/shipped-types';
import { TypeDefinition, withDefaults } from '@fleetglass/contracts';
import { definitionViolations } from '@fleetglass/contracts/definitions';
import { Devices } from '@fleetglass/edge-node/devices';
import { LOOPBACK } from '@fleetglass/launcher/simulators/listener';
import { afterEach, beforeEach, expect } from '@jest/globals';

const declared = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, { type: typeof value, optional: true }]));

/** Readings by `key`, or by `key/instance`. The task's status is under `status`. */
export function byKey(readings) {
  return Object.fromEntries(
    readings.map(({ key, instance, value }) => [
      key === 'task_status' ? 'status' : instance ? `${key}/${instance}` : key,
      value,
    ]),
  );
}

/** Gives each test a `Devices` of its own, and closes what the test has started. */
export function useBench() {
  const { signal } = new AbortController();
  let devices: Devices;
  let started = [];
  beforeEach(() => {
    devices = new Devices();
  });
  afterEach(async () => {
    await devices.close();
    await Promise.all(started.map((simulator) => simulator.close()));
    started = [];
  });

  /** A component with these inputs. `absent` is declared too, and has no value. */
  function component(inputs = {}, secrets = {}) {
    const item = { id: randomUUID(), name: 'device', type: 'test', inputs, secrets };
    // Whatever a test asks of a device must be something that a type can say.
    const checked = (parts) => {
      const all = {
        inputs: declared({ ...inputs, ...secrets, absent: '' }),
        datapoints: {},
        tasks: [],
        commands: {},
        ...parts,
      };
      const definition = TypeDefinition.parse(all);
      expect(definitionViolations(definition)).toEqual([]);
      return definition;
    };
    const readings = (request, values = {}, more = {}) => {
      const task = { name: 'task', every: '10s', request, values, ...more };
      checked({ tasks: [{ ...task, values: {}, tables: [] }] });
      return devices.poll(task, item, signal);
    };
    return {
      readings,
      poll: async (request, values = {}, more = {}) => byKey(await readings(request, values, more)),
      run: (request, args = {}, more = {}) =>
        devices.run(
          checked({ commands: { it: { request, args: declared(args), ...more } } }).commands.it,
          item,
          args,
          signal,
        ),
    };
  }

  function shipped(name: string, inputs = {}, secrets = {}) {
    const type = shippedTypes.find((candidate) => candidate.name === name);
    const item = {
      id: randomUUID(),
      name,
      type: name,
      inputs: withDefaults(type.inputs, { host: LOOPBACK, ...inputs }),
      secrets,
    };
    return {
      poll: async (more = {}) =>
        byKey(await devices.poll({ ...type.tasks[0], ...more }, item, signal, type.datapoints)),
      run: (command: string, args = {}) => devices.run(type.commands[command], item, args, signal),
    };
  }

  async function start(starting) {
    const simulator = await starting;
    started.push(simulator);
    return simulator;
  }

  return { component, shipped, start, devices: () => devices };
}

export const at = (protocol: string, { port }) => ({ protocol, host: LOOPBACK, port });

export const failure = (code: string, message = '') => ({ code, message: expect.stringContaining(message) });

export const status = (reachable: boolean, start: string) => ({
  reachable,
  status: expect.stringMatching(`^${start}`),
});

import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { startSystem } from '../support/system.ts';

/** A system whose own node polls the components that a test adds. */
export async function startSite() {
  const system = await startSystem({ env: { FLEETGLASS_LOCAL_NODE: 'true' } });
  const { api } = system;
  const node = await eventually(async () => (await api.all('/nodes'))[0].name);

  async function add(name: string, type: string, inputs, secrets = {}) {
    const secretNames = {};
    for (const [input, value] of Object.entries(secrets))
      secretNames[input] = succeeded(await api.post('/secrets', { name: `${name}-${input}`, value })).name;
    succeeded(await api.post('/components', { name, node }));
    succeeded(await api.post(`/components/${name}:apply`, { type, inputs: { ...inputs, ...secretNames } }));
    return {
      /** By `key`, or by `key/instance`. */
      async latest() {
        const { columns, rows } = succeeded(await api.get(`/views/latest:run?component=${name}&page_size=1000`));
        const cell = (row, column) => row[columns.findIndex((candidate) => candidate.name === column)];
        return Object.fromEntries(
          rows.map((row) => [[cell(row, 'key'), cell(row, 'instance')].filter(Boolean).join('/'), cell(row, 'value')]),
        );
      },
      command: async (command: string, args = {}) =>
        succeeded(await api.post(`/components/${name}:command`, { command, args, wait: '10s' })),
    };
  }

  /** Copies a shipped type, to be polled each second. `commandsWith` makes commands from its request. */
  async function copyType(from: string, name: string, commandsWith) {
    const { inputs, datapoints, tasks } = succeeded(await api.get(`/types/component/${from}`));
    const quick = tasks.map((task) => ({ ...task, every: '1s' }));
    succeeded(
      await api.post('/types/component', {
        name,
        inputs,
        datapoints,
        tasks: quick,
        commands: commandsWith(tasks[0].request),
      }),
    );
  }

  return { system, add, copyType };
}

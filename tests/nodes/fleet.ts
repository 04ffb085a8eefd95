import { jetstreamManager } from '@nats-io/jetstream';
import { succeeded } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { connectNode } from '../support/plain-node.ts';
import { startSystem } from '../support/system.ts';

export const REFUSED = { code: 'AUTHORIZATION_VIOLATION' };

/** A system, with short ways to give it nodes and to see what became of their messages. */
export async function startFleet(options) {
  const system = await startSystem(options);
  const manager = await jetstreamManager(await system.mesh());
  const connections = [];
  const post = async (path, body = {}) => succeeded(await system.api.post(path, body));
  const where = (path, filter) => system.api.all(`${path}?filter=${encodeURIComponent(filter)}`);
  const history = (component, key = 'level') => system.api.all(`/datapoints/metric?component=${component}&key=${key}`);

  async function connect(enrolment, connectOptions) {
    const node = await connectNode(enrolment, connectOptions);
    connections.push(node);
    return node;
  }

  return {
    system,
    post,
    where,
    history,
    connect,
    manager,
    get: async (path) => succeeded(await system.api.get(path)),

    /** It has one component, `<name>-amp`. */
    async node(name, fields = {}, connectOptions = {}) {
      await post('/nodes', { name, ...fields });
      await post('/components', { name: `${name}-amp`, node: name, location: fields.location });
      const node = await connect(await post(`/nodes/${name}:enroll`), connectOptions);
      let marks = 0;
      return Object.assign(node, {
        sample: (value, more) => ({ component: `${name}-amp`, key: 'level', value, ...more }),
        /** Resolves when all that any node has published so far has been admitted or refused. */
        async settled() {
          await node.publish([{ component: `${name}-amp`, key: 'mark', value: 1, ts: ++marks }]);
          await eventually(async () => expect(await history(`${name}-amp`, 'mark')).toHaveLength(marks));
          const { state } = await manager.streams.info('FG_TELEMETRY');
          const committed = () => system.sql('telemetry')`select sequence from lanes where name = 'FG_TELEMETRY/0'`;
          await eventually(async () => expect((await committed())[0].sequence).toBe(state.last_seq));
        },
      });
    },

    async stop() {
      await Promise.all(connections.map((node) => node.close()));
      await system.stop();
    },
  };
}

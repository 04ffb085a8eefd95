import { TOTP } from 'otpauth';
import { eventually } from '../support/eventually.ts';
import { connectNode } from '../support/plain-node.ts';
import { operationNamed, PASSWORD, unique } from './world.ts';

/**
 * An operation is called with its example. A target is made by the resource's own `create` example, or else taken from
 * its list. So a new operation needs nothing here, unless it acts on something that no example brings about.
 */

const push = ({ admin }, key, value) => admin.must('telemetry.push', { samples: [{ component: 'amp-1', key, value }] });

async function raiseAlarm(world) {
  await world.admin.must('alarm_rule.create', { name: 'hot', key: 'temperature', fire: 'value > 65' });
  await push(world, 'temperature', 70);
  await eventually(async () => expect((await world.admin.must('view.run', { id: 'firing-now' })).rows).toHaveLength(1));
}

async function passwordLink({ admin }) {
  await admin.must('principal.create', { name: 'ada', kind: 'human' });
  return (await admin.must('principal.reset_password', { id: 'ada' })).token;
}

async function withPassword(world) {
  await world.admin.must('auth.set_password', { token: await passwordLink(world), password: PASSWORD });
  return { tenant: world.tenant, principal: 'ada', password: PASSWORD };
}

const signIn = async (world) => world.admin.must('auth.login', await withPassword(world));
const asAda = async (world) => ({ token: (await signIn(world)).access_token, actor: 'ada' });

async function enrolled(world) {
  const ada = await asAda(world);
  const { secret } = await world.as(ada.token).must('totp.enroll', { password: PASSWORD });
  return { ada, codeIn: (steps) => new TOTP({ secret }).generate({ timestamp: Date.now() + steps * 30_000 }) };
}

async function addProvider({ admin, tenant, openId }) {
  await admin.must('identity_provider.create', { name: 'company', ...openId.settings });
  return { tenant, provider: 'company' };
}

async function reportUnknownDevice({ admin }) {
  await admin.must('node.create', { name: 'site-a', location: 'floor-3' });
  const node = await connectNode(await admin.must('node.enroll', { id: 'site-a' }));
  await node.publish([{ component: 'amp-9', key: 'temperature', value: 41.5 }]);
  await node.close();
}

async function placeOnNode({ admin }) {
  await admin.must('node.create', { name: 'site-a' });
  return admin.must('component.update', { id: 'amp-1', node: 'site-a' });
}

async function queuedCommand(world) {
  await placeOnNode(world);
  const specimen = await world.admin.must('component.command', { id: 'amp-1', command: 'reboot' });
  return { specimen, input: { id: specimen.id } };
}

/** For resources that have no `create`: brings at least one about. */
const origins = {
  alarm: raiseAlarm,
  view: raiseAlarm,
  metric: (world) => push(world, 'temperature', 41.5),
  state: (world) => push(world, 'input', 'hdmi'),
  session: signIn,
  refusal: reportUnknownDevice,
  candidate: reportUnknownDevice,
  async action(world) {
    await world.admin.must('action_rule.create', { name: 'page', webhook: { url: world.webhookUrl } });
    await raiseAlarm(world);
  },
  dead_letter: (world) => world.plantPoison(),
};

/** For operations whose example cannot stand as it is: gives `input`, and `token` and `actor` when not the admin's. */
const specials = {
  'component.command': async (world) => ({ specimen: await placeOnNode(world) }),
  'action.cancel': queuedCommand,
  async 'action.retry'(world) {
    const queued = await queuedCommand(world);
    await world.admin.must('action.cancel', queued.input);
    return queued;
  },
  'tenant.create': () => ({ input: { name: unique('campus') } }),
  'action_rule.create': ({ webhookUrl }) => ({ input: { name: 'page', webhook: { url: webhookUrl } } }),
  'identity_provider.create': ({ openId }) => ({ input: { name: 'company', ...openId.settings } }),
  'principal_group.create': () => ({ input: { name: 'day-shift', members: ['helpdesk'] } }),
  'auth.login': async (world) => ({ input: await withPassword(world), actor: 'ada' }),
  'auth.refresh': async (world) => ({ input: { refresh_token: (await signIn(world)).refresh_token }, actor: 'ada' }),
  'auth.set_password': async (world) => ({
    input: { token: await passwordLink(world), password: PASSWORD },
    actor: 'ada',
  }),
  'auth.change_password': asAda,
  'totp.enroll': asAda,
  async 'auth.logout'(world) {
    const ada = await asAda(world);
    const { session } = await world.admin.must('auth.login', {
      tenant: world.tenant,
      principal: 'ada',
      password: PASSWORD,
    });
    return { ...ada, input: { session } };
  },
  async 'totp.confirm'(world) {
    const { ada, codeIn } = await enrolled(world);
    return { ...ada, input: { code: codeIn(0) } };
  },
  async 'totp.disable'(world) {
    const { ada, codeIn } = await enrolled(world);
    await world.as(ada.token).must('totp.confirm', { code: codeIn(0) });
    return { ...ada, input: { code: codeIn(1) } };
  },
  'sso.start': async (world) => ({ input: await addProvider(world) }),
  async 'sso.finish'(world) {
    const { flow, authorization_url } = await world.admin.must('sso.start', await addProvider(world));
    return { input: { flow, callback_url: await world.openId.visit(authorization_url, 'grace') }, actor: 'grace' };
  },
};

async function specimenOf(resource, world) {
  const create = operationNamed(`${resource}.create`);
  if (create) return world.admin.must(create.name, (await arrange(create, world)).input);
  await origins[resource]?.(world);
  const list = operationNamed(`${resource}.list`);
  if (!list || resource === 'view') return undefined;
  // The log also has what happened on the outsider's own floor.
  const input = resource === 'audit' ? { filter: "resource == 'component'" } : list.example;
  return eventually(async () => {
    const [first] = (await world.admin.must(list.name, input)).items;
    expect(first).toBeDefined();
    return first;
  });
}

/** Gives the `input`, `token` and `actor` of a call that succeeds, and the `specimen` that it reads or changes. */
export async function arrange(operation, world) {
  const usual = { input: operation.example ?? {}, token: world.admin.token, actor: 'admin' };
  if (specials[operation.name]) return { ...usual, ...(await specials[operation.name](world)) };
  if (operation.verb === 'create') return usual;
  const specimen = await specimenOf(operation.resource, world);
  const isTargeted = specimen && 'id' in operation.input.shape;
  return { ...usual, specimen, input: isTargeted ? { ...usual.input, id: specimen.id } : usual.input };
}

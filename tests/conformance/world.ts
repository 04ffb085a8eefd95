import { operations } from '@fleetglass/contracts';

export const PASSWORD = 'a long phrase of your own';

export const operationNamed = (name) => operations.find((operation) => operation.name === name);

let count = 0;
export const unique = (stem) => `${stem}-${++count}`;

/** Calls operations by name with one credential, and throws unless they succeed. */
export function actor(transport, token) {
  async function must(name, input) {
    const { status, body } = await transport.call(operationNamed(name), input, { token });
    if (status >= 300) throw new Error(`Setting up with ${name} gave ${status}: ${body.detail}`);
    return body;
  }
  return { token, must };
}

export async function emptyTenant(transport, platform) {
  const { name, admin_key } = await platform.must('tenant.create', { name: unique('tenant') });
  return { tenant: name, admin: actor(transport, admin_key) };
}

/**
 * What the contract's examples refer to: `amp-1` on `floor-3`, the type `amplifier`, the principal `helpdesk` and the group `night-shift`.
 * `nobody` has no grant, and `outsider` is an admin of `floor-4` alone.
 */
export async function furnish(transport, { tenant, admin }) {
  const withKey = async (name) => {
    await admin.must('principal.create', { name, kind: 'service' });
    return actor(transport, (await admin.must('api_key.create', { principal: name })).key);
  };
  const [nobody, outsider] = await Promise.all([
    withKey('nobody'),
    withKey('outsider'),
    admin.must('principal.create', { name: 'helpdesk', kind: 'service' }),
    admin.must('location.create', { name: 'floor-3' }),
    admin.must('location.create', { name: 'floor-4' }),
  ]);
  await Promise.all([
    admin.must('component.create', { name: 'amp-1', location: 'floor-3' }),
    admin.must('component_type.create', { name: 'amplifier', inputs: { host: { type: 'string' } } }),
    admin.must('principal_group.create', { name: 'night-shift' }),
    admin.must('grant.create', { principal: 'outsider', role: 'admin', scope: { location: 'floor-4' } }),
  ]);
  return { tenant, admin, nobody, outsider };
}

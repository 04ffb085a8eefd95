import { z } from 'zod';
import { TypeDefinition } from './edge/definition.ts';
import { ParameterValues } from './edge/parameters.ts';
import { Id, Severity } from './fields.ts';
import { Desired } from './fleet/desired.ts';
import { calcDefinition } from './resources/calc-rule.ts';
import { NodeStatus } from './resources/node.ts';
import { Impact } from './resources/system.ts';

export interface Replicated {
  id: string;
  tenant_id: string;
  version: number;
}

/** Data that one service owns and others hold in memory. The schema picks its fields from the owner's row. */
export interface ReplicaKind<Entry extends Replicated = Replicated> {
  name: string;
  owner: string;
  schema: z.ZodType<Entry>;
}

export type EntryOf<Kind extends ReplicaKind> = z.output<Kind['schema']>;

const base = z.object({ id: Id, tenant_id: Id, version: z.int() });
const named = base.extend({ name: z.string() });
const Time = z.string();
const described = named.extend({ label: z.string(), created_at: Time, updated_at: Time });
const handedDown = { labels: z.record(z.string(), z.string()), variables: ParameterValues };
const settings = { ...handedDown, secret_ids: z.record(z.string(), Id) };

function kind<Entry extends Replicated>(name: string, owner: string, schema: z.ZodType<Entry>): ReplicaKind<Entry> {
  return { name, owner, schema };
}

export const tenantReplica = kind('tenant', 'identity', named.extend({ platform: z.boolean() }));

export const principalReplica = kind(
  'principal',
  'identity',
  named.extend({ kind: z.enum(['human', 'service']), disabled: z.boolean() }),
);

export const principalGroupReplica = kind('principal_group', 'identity', named.extend({ member_ids: z.array(Id) }));

export const roleReplica = kind(
  'role',
  'identity',
  named.extend({ built_in: z.boolean(), permissions: z.array(z.string()) }),
);

export const grantReplica = kind(
  'grant',
  'identity',
  base.extend({ principal_id: Id.nullable(), group_id: Id.nullable(), role_id: Id, scope_id: Id.nullable() }),
);

export const apiKeyReplica = kind(
  'api_key',
  'identity',
  base.extend({
    principal_id: Id,
    hash: z.string(),
    scopes: z.array(z.string()).nullable(),
    allowed_ips: z.array(z.string()).nullable(),
    expires_at: Time.nullable(),
  }),
);

export const sessionReplica = kind('session', 'identity', base.extend({ principal_id: Id, expires_at: Time }));

export const signingKeyReplica = kind('signing_key', 'identity', base.extend({ public_key: z.string() }));

export const capabilityReplica = kind(
  'capability',
  'identity',
  base.extend({ principal_id: Id, parent_id: Id, expires_at: Time }),
);

export const locationReplica = kind(
  'location',
  'component',
  named.extend({ label: z.string(), parent_id: Id.nullable(), ...settings }),
);

export const componentReplica = kind(
  'component',
  'component',
  described.extend({
    location_id: Id.nullable(),
    type_id: Id.nullable(),
    node_id: Id.nullable(),
    plain_inputs: ParameterValues,
    secret_inputs: z.record(z.string(), Id),
    desired: Desired,
    ...settings,
  }),
);

export const systemReplica = kind(
  'system',
  'component',
  described.extend({
    location_id: Id.nullable(),
    staffing: z.array(z.object({ name: z.string(), member_ids: z.array(Id), quorum: z.int(), impact: Impact })),
    member_ids: z.array(Id),
    ...settings,
  }),
);

export const groupReplica = kind(
  'group',
  'component',
  named.extend({ filter: z.string().nullable(), member_ids: z.array(Id), weight: z.int(), ...settings }),
);

/** Its id is the tenant's. */
export const defaultsReplica = kind('defaults', 'component', base.extend(settings));

export const nodeReplica = kind(
  'node',
  'component',
  named.extend({
    location_id: Id.nullable(),
    status: NodeStatus,
    silent_after: z.string(),
    revoked_at: Time.nullable(),
    token: z.string().nullable(),
  }),
);

export const componentTypeReplica = kind(
  'component_type',
  'component',
  named.extend({ ...TypeDefinition.shape, ...handedDown }),
);

/** Says only what a secret is called, and that it has changed. */
export const secretReplica = kind('secret', 'component', named);

export const calcRuleReplica = kind('calc_rule', 'telemetry', named.extend(calcDefinition));

export const alarmRuleReplica = kind(
  'alarm_rule',
  'alarm',
  named.extend({
    scope: z.string().nullable(),
    key: z.string(),
    fire: z.string(),
    clear: z.string().nullable(),
    for: z.string(),
    for_clear: z.string(),
    severity: Severity,
    message: z.string().nullable(),
  }),
);

/** What every service holds, in order to authenticate and authorize by itself. A group's filter can read any of the fleet's. */
export const accessReplicas: readonly ReplicaKind[] = [
  tenantReplica,
  principalReplica,
  principalGroupReplica,
  roleReplica,
  grantReplica,
  apiKeyReplica,
  sessionReplica,
  signingKeyReplica,
  capabilityReplica,
  locationReplica,
  componentReplica,
  systemReplica,
  groupReplica,
  defaultsReplica,
  componentTypeReplica,
  nodeReplica,
];

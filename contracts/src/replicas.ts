import { z } from 'zod';
import { TypeDefinition } from './edge/definition.ts';
import { Id, Severity } from './fields.ts';
import { NodeStatus } from './resources/node.ts';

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
  base.extend({ principal_id: Id.nullable(), group_id: Id.nullable(), role_id: Id, location_id: Id.nullable() }),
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

export const locationReplica = kind('location', 'component', named.extend({ parent_id: Id.nullable() }));

export const componentReplica = kind(
  'component',
  'component',
  named.extend({
    label: z.string(),
    location_id: Id.nullable(),
    type_id: Id.nullable(),
    node_id: Id.nullable(),
    secret_inputs: z.record(z.string(), Id),
    labels: z.record(z.string(), z.string()),
    created_at: Time,
    updated_at: Time,
  }),
);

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

export const componentTypeReplica = kind('component_type', 'component', named.extend(TypeDefinition.shape));

/** Says only that a secret has changed. */
export const secretReplica = kind('secret', 'component', base);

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

/** What every service holds, in order to authenticate and authorize by itself. */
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
  nodeReplica,
];

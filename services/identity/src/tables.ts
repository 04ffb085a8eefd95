import {
  type ApiKey,
  apiKeyReplica,
  apiKeyResource,
  type Capability,
  capabilityReplica,
  capabilityResource,
  type Grant,
  grantReplica,
  grantResource,
  type IdentityProvider,
  identityProviderResource,
  type Principal,
  type PrincipalGroup,
  principalGroupReplica,
  principalGroupResource,
  principalReplica,
  principalResource,
  type Role,
  roleReplica,
  roleResource,
  type Session,
  type SigningKey,
  sessionReplica,
  sessionResource,
  signingKeyReplica,
  signingKeyResource,
  type Tenant,
  tenantReplica,
  tenantResource,
} from '@fleetglass/contracts';
import {
  fleetKinds,
  inTenant,
  ofPrincipal,
  placeOf,
  sharedInTenant,
  type Table,
  type VersionedRow,
} from '@fleetglass/runtime';

export type TenantRow = Tenant & VersionedRow & { first_admin_id: string };
export const tenants: Table<TenantRow> = {
  resource: tenantResource,
  name: 'tenants',
  placement: inTenant,
  replica: tenantReplica,
};

export type PrincipalRow = Principal &
  VersionedRow & {
    password_hash: string | null;
    link_hash: string | null;
    link_expires_at: string | null;
    sealed_totp: string | null;
    provider_id: string | null;
    subject: string | null;
  };
export const principals: Table<PrincipalRow> = {
  resource: principalResource,
  name: 'principals',
  joins: 'left join identity_providers provider on provider.id = t.provider_id',
  computed: { has_password: 't.password_hash is not null', identity_provider: 'provider.name' },
  placement: sharedInTenant,
  replica: principalReplica,
};

export type GroupRow = PrincipalGroup & VersionedRow & { member_ids: string[] };
export const groups: Table<GroupRow> = {
  resource: principalGroupResource,
  name: 'principal_groups',
  computed: { members: 'array(select name from principals where id = any(t.member_ids) order by name)' },
  placement: sharedInTenant,
  replica: principalGroupReplica,
};

export type RoleRow = Role & VersionedRow;
export const roles: Table<RoleRow> = {
  resource: roleResource,
  name: 'roles',
  placement: sharedInTenant,
  replica: roleReplica,
};

export type GrantRow = Grant &
  VersionedRow & { principal_id: string | null; group_id: string | null; role_id: string; scope_id: string | null };
export const grants: Table<GrantRow> = {
  resource: grantResource,
  name: 'grants',
  joins: `left join principals principal on principal.id = t.principal_id
          left join principal_groups holders on holders.id = t.group_id
          join roles role on role.id = t.role_id`,
  computed: { principal: 'principal.name', group: 'holders.name', role: 'role.name' },
  placement: {
    of: ({ scope, scope_id }) =>
      Object.assign({}, ...fleetKinds.map((kind) => scope?.[kind] && scope_id && placeOf(kind, scope_id))),
    readable: (sql, scope) =>
      sql`t.scope_id = any(${[...scope.locationIds(), ...scope.pickedIds(), ...scope.componentIds()]}::uuid[])`,
  },
  replica: grantReplica,
};

type CredentialRow = VersionedRow & { principal_id: string };
const credential = {
  joins: 'join principals principal on principal.id = t.principal_id',
  computed: { principal: 'principal.name' },
  placement: ofPrincipal,
};

export type ApiKeyRow = ApiKey & CredentialRow & { hash: string };
export const apiKeys: Table<ApiKeyRow> = {
  ...credential,
  resource: apiKeyResource,
  name: 'api_keys',
  replica: apiKeyReplica,
};

export type SessionRow = Session & CredentialRow & { salt: string; generation: number };
export const sessions: Table<SessionRow> = {
  ...credential,
  resource: sessionResource,
  name: 'sessions',
  replica: sessionReplica,
};

export type CapabilityRow = Capability & CredentialRow & { parent_id: string; location_id: string | null };
export const capabilities: Table<CapabilityRow> = {
  ...credential,
  resource: capabilityResource,
  name: 'capabilities',
  computed: { ...credential.computed, parent: 't.parent_id' },
  replica: capabilityReplica,
};

export type SigningKeyRow = SigningKey & VersionedRow & { sealed_private_key: string };
export const signingKeys: Table<SigningKeyRow> = {
  resource: signingKeyResource,
  name: 'signing_keys',
  placement: inTenant,
  replica: signingKeyReplica,
};

export type ProviderRow = IdentityProvider &
  VersionedRow & { sealed_secret: string; mappings: { claim: string; group_id: string }[] };
export const providers: Table<ProviderRow> = {
  resource: identityProviderResource,
  name: 'identity_providers',
  computed: {
    groups: `(select coalesce(jsonb_agg(jsonb_build_object('claim', mapping ->> 'claim', 'group', mapped.name) order by number), '[]')
              from jsonb_array_elements(t.mappings) with ordinality as mappings (mapping, number)
              join principal_groups mapped on mapped.id = (mapping ->> 'group_id')::uuid)`,
  },
  placement: inTenant,
};

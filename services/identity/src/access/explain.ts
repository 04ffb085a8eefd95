import {
  ApiError,
  type Grant,
  grantOperations,
  operations,
  type Place,
  permissionsOf,
  roleReplica,
} from '@fleetglass/contracts';
import { type Handler, query, readable, type ServiceContext } from '@fleetglass/runtime';
import { grants, principals } from '../tables.ts';
import { withPresentScope } from './grants.ts';

interface Finding {
  role: string;
  group: string | null;
  scope: Grant['scope'];
  holds_permission: boolean;
  covers_target: boolean;
}

function describe({ role, group, scope }: Finding): string {
  return `the role ${role} on ${Object.values(scope ?? {})[0] ?? 'the whole tenant'}${group ? `, through the group ${group}` : ''}`;
}

function verdict(
  name: string,
  isDisabled: boolean,
  permission: string,
  target: string,
  findings: Finding[],
): { allowed: boolean; reason: string } {
  if (isDisabled) return { allowed: false, reason: `${name} is disabled.` };
  const holding = findings.filter(({ holds_permission }) => holds_permission);
  const deciding = holding.find(({ covers_target }) => covers_target);
  if (deciding) return { allowed: true, reason: `${name} holds ${permission} for ${target} by ${describe(deciding)}.` };
  if (holding.length === 0) return { allowed: false, reason: `No role that is granted to ${name} has ${permission}.` };
  return {
    allowed: false,
    reason: `${name} holds ${permission} only by ${holding.map(describe).join(' and ')}, which leaves out ${target}.`,
  };
}

export function explainHandler({ model, coverage, grants: held }: ServiceContext): Handler {
  return query(grantOperations.explain, async ({ id, permission, location, component }, { caller, store }) => {
    const principal = await store.get(principals, id);
    // The answer shows all of the principal's grants, wherever they are.
    caller.demand('principal:explain', {});
    caller.demand('grant:read', {});
    if (!permissionsOf(operations).includes(permission))
      throw ApiError.onField('unacceptable', 'permission', `"${permission}" is not a permission`);
    if (location !== undefined && component !== undefined)
      throw ApiError.onField('invalid_input', 'component', 'give either location or component');

    const place: Place = {};
    if (location !== undefined) place.location_id = readable(model, caller, 'location', 'location', location).id;
    if (component !== undefined) place.component_id = readable(model, caller, 'component', 'component', component).id;
    const ids = held.of(principal.id).map((grant) => grant.id);
    const findings = (await store.select(grants, (sql) => sql`t.id = any(${ids}::uuid[])`)).map((grant) => ({
      ...withPresentScope(model, grant),
      holds_permission: model.of(roleReplica).get(grant.role_id)?.permissions.includes(permission) ?? false,
      covers_target: grant.scope_id === null || coverage.test([grant.scope_id])(place),
    }));
    return {
      ...verdict(principal.name, principal.disabled, permission, location ?? component ?? 'the whole tenant', findings),
      grants: findings,
    };
  });
}

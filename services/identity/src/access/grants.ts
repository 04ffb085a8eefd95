import { ApiError, grantOperations as operations } from '@fleetglass/contracts';
import {
  fleetKinds,
  type Handler,
  type Model,
  mutation,
  placeOf,
  reachOf,
  readable,
  replicaOf,
  serveCreate,
  serveReads,
} from '@fleetglass/runtime';
import { type GrantRow, grants, groups, principals, roles } from '../tables.ts';
import { keepingAnAdmin } from './last-admin.ts';
import { holdingsOver } from './permission-lists.ts';

export function withPresentScope(model: Model, grant: GrantRow): GrantRow {
  const kind = fleetKinds.find((candidate) => grant.scope?.[candidate]);
  const target = kind && replicaOf(model, kind).get(grant.scope_id);
  return target ? { ...grant, scope: { [kind]: target.name } } : grant;
}

export function grantHandlers(model: Model): Handler[] {
  return [
    ...serveReads(operations, grants, (grant) => withPresentScope(model, grant)),

    serveCreate(operations.create, grants, async ({ principal, group, role: roleName, scope }, { caller, store }) => {
      if ((principal === undefined) === (group === undefined)) {
        throw ApiError.onField('invalid_input', 'principal', 'give either principal or group');
      }
      const principal_id =
        principal === undefined ? null : (await store.referenced(principals, 'principal', principal)).id;
      const group_id = group === undefined ? null : (await store.referenced(groups, 'group', group)).id;
      const role = await store.referenced(roles, 'role', roleName);
      const [kind, another] = fleetKinds.filter((candidate) => scope?.[candidate] !== undefined);
      if (another) throw ApiError.onField('invalid_input', 'scope', 'takes one location, group, system or component');
      const target = kind && readable(model, caller, kind, `scope.${kind}`, scope?.[kind] ?? '');
      const scope_id = target?.id ?? null;
      caller.demand('grant:create', kind && scope_id ? placeOf(kind, scope_id) : {});
      caller.demandAll(holdingsOver(role.permissions, reachOf({ scope_id })), `grant the role "${role.name}" there`);

      const [twin] = await store.unscoped().select(
        grants,
        (sql) => sql`
          coalesce(t.principal_id, t.group_id) = ${principal_id ?? group_id}
          and t.role_id = ${role.id} and t.scope_id is not distinct from ${scope_id}`,
      );
      if (twin) throw new ApiError('conflict', `This grant exists already, with the id ${twin.id}.`);
      return { principal_id, group_id, role_id: role.id, scope_id, scope: kind && target && { [kind]: target.name } };
    }),

    mutation(operations.delete, ({ id }, { caller, store }) =>
      keepingAnAdmin(store, async () => {
        const grant = await store.target(grants, id);
        const role = await store.unscoped().get(roles, grant.role_id);
        caller.demandAll(holdingsOver(role.permissions, reachOf(grant)), 'revoke this grant');
        await store.remove(grants, withPresentScope(model, grant));
        return {};
      }),
    ),
  ];
}

import { ApiError, locationReplica, grantOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  type Model,
  mutation,
  reachOf,
  readableLocation,
  serveCreate,
  serveReads,
} from '@fleetglass/runtime';
import { type GrantRow, grants, groups, principals, roles } from '../tables.ts';
import { keepingAnAdmin } from './last-admin.ts';
import { holdingsOver } from './permission-lists.ts';

export function withPresentScope(model: Model, grant: GrantRow): GrantRow {
  const location = model.of(locationReplica).get(grant.location_id);
  return location ? { ...grant, scope: { location: location.name } } : grant;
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
      const location =
        scope?.location === undefined ? null : readableLocation(model, caller, 'scope.location', scope.location);
      const location_id = location?.id ?? null;
      caller.demand('grant:create', { location_id });
      caller.demandAll(holdingsOver(role.permissions, reachOf({ location_id })), `grant the role "${role.name}" there`);

      const [twin] = await store.unscoped().select(
        grants,
        (sql) => sql`
          coalesce(t.principal_id, t.group_id) = ${principal_id ?? group_id}
          and t.role_id = ${role.id} and t.location_id is not distinct from ${location_id}`,
      );
      if (twin) throw new ApiError('conflict', `This grant exists already, with the id ${twin.id}.`);
      return { principal_id, group_id, role_id: role.id, location_id, scope: location && { location: location.name } };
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

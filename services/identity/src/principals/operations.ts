import { principalOperations as operations } from '@fleetglass/contracts';
import { type Handler, mutation, type ServiceContext, serveCreate, serveReads, type Where } from '@fleetglass/runtime';
import { keepingAnAdmin } from '../access/last-admin.ts';
import { apiKeys, capabilities, grants, groups, principals, sessions } from '../tables.ts';

export function principalHandlers({ grants: held }: ServiceContext): Handler[] {
  return [
    ...serveReads(operations, principals),
    serveCreate(operations.create, principals, (input) => input),

    mutation(operations.update, ({ id, ...changes }, { caller, store }) =>
      keepingAnAdmin(store, async () => {
        const principal = await store.target(principals, id);
        caller.demandAll(held.holdings(principal.id), `change "${principal.name}"`);
        return store.update(principals, principal, changes);
      }),
    ),

    mutation(operations.delete, ({ id }, { caller, store }) =>
      keepingAnAdmin(store, async () => {
        const principal = await store.target(principals, id);
        caller.demandAll(held.holdings(principal.id), `delete "${principal.name}"`);
        const everything = store.unscoped();
        const theirs: Where = (sql) => sql`t.principal_id = ${principal.id}`;
        await everything.removeAll(capabilities, theirs);
        await everything.removeAll(sessions, theirs);
        await everything.removeAll(apiKeys, theirs);
        await everything.removeAll(grants, theirs);
        for (const group of await everything.lockAll(groups, (sql) => sql`${principal.id} = any(t.member_ids)`)) {
          await everything.update(groups, group, {
            member_ids: group.member_ids.filter((member) => member !== principal.id),
          });
        }
        await store.remove(principals, principal);
        return {};
      }),
    ),
  ];
}

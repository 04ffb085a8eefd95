import { principalGroupOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  mutation,
  refuseIfInUse,
  type ServiceContext,
  type Store,
  serveCreate,
  serveReads,
} from '@fleetglass/runtime';
import { keepingAnAdmin } from '../access/last-admin.ts';
import { grants, groups, principals, providers } from '../tables.ts';

async function memberIds(store: Store, members: readonly string[] | undefined): Promise<string[] | undefined> {
  if (!members) return undefined;
  const found = await Promise.all(
    members.map((member, index) => store.referenced(principals, `members.${index}`, member)),
  );
  return [...new Set(found.map(({ id }) => id))].sort();
}

export function groupHandlers({ grants: held }: ServiceContext): Handler[] {
  return [
    ...serveReads(operations, groups),
    serveCreate(operations.create, groups, async ({ members, ...fields }, { store }) => ({
      ...fields,
      member_ids: await memberIds(store, members),
    })),

    mutation(operations.update, ({ id, members, ...changes }, { caller, store }) =>
      keepingAnAdmin(store, async () => {
        const group = await store.target(groups, id);
        // Adding a member grants them all that the group holds.
        caller.demandAll(held.holdings(group.id), `change the group "${group.name}"`);
        return store.update(groups, group, { ...changes, member_ids: await memberIds(store, members) });
      }),
    ),

    mutation(operations.delete, ({ id }, { caller, store }) =>
      keepingAnAdmin(store, async () => {
        const group = await store.target(groups, id);
        caller.demandAll(held.holdings(group.id), `delete the group "${group.name}"`);
        const mapping = JSON.stringify([{ group_id: group.id }]);
        refuseIfInUse(`The group "${group.name}"`, [
          await store.usage(providers, (sql) => sql`t.mappings @> ${mapping}::text::jsonb`),
        ]);
        await store.unscoped().removeAll(grants, (sql) => sql`t.group_id = ${group.id}`);
        await store.remove(groups, group);
        return {};
      }),
    ),
  ];
}

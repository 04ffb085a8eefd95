import { grantReplica, locationOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  type Model,
  refuseIfInUse,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  type WriteCall,
} from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { nodes } from '../nodes/table.ts';
import { provisioningTokens } from '../provisioning/table.ts';
import { secrets } from '../secrets/table.ts';
import { checkNesting } from './nesting.ts';
import { type LocationRow, locationId, locations } from './table.ts';

/** A move takes the location out of one parent and into another, so it needs the permission at both. */
async function newParentId(
  before: LocationRow,
  parent: string | null | undefined,
  { caller, store }: WriteCall,
): Promise<string | null | undefined> {
  if (parent === undefined || parent?.toLowerCase() === before.parent?.toLowerCase()) return undefined;
  const parentId = (await locationId(store, 'parent', parent)) ?? null;
  for (const location_id of [before.parent_id, parentId]) caller.demand('location:update', { location_id });
  if (parentId) await checkNesting(store, before.id, parentId);
  return parentId;
}

export function locationHandlers(model: Model): Handler[] {
  const grantsOn = model.of(grantReplica).index((grant) => [grant.location_id]);
  return [
    ...serveReads(operations, locations),
    serveCreate(operations.create, locations, async ({ parent, ...fields }, { store }) => {
      const parent_id = await locationId(store, 'parent', parent);
      if (parent_id) await checkNesting(store, null, parent_id);
      return { ...fields, parent_id };
    }),
    serveUpdate(operations.update, locations, async ({ parent, ...fields }, call, before) => ({
      ...fields,
      parent_id: await newParentId(before, parent, call),
    })),
    serveDelete(operations.delete, locations, async ({ id, name }, { store }) => {
      refuseIfInUse(`The location "${name}"`, [
        await store.usage(locations, (sql) => sql`t.parent_id = ${id}`),
        await store.usage(components, (sql) => sql`t.location_id = ${id}`),
        await store.usage(nodes, (sql) => sql`t.location_id = ${id}`),
        await store.usage(secrets, (sql) => sql`t.location_id = ${id}`),
        { noun: 'grant', count: grantsOn(id).size, names: [] },
      ]);
      await store.unscoped().removeAll(provisioningTokens, (sql) => sql`t.location_id = ${id}`);
    }),
  ];
}

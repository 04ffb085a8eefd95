import { locationOperations as operations } from '@fleetglass/contracts';
import {
  type Handler,
  mergePatch,
  mutation,
  refuseIfInUse,
  type ServiceContext,
  serveCreate,
  serveDelete,
  serveReads,
  type WriteCall,
} from '@fleetglass/runtime';
import { components } from '../components/table.ts';
import { nodes } from '../nodes/table.ts';
import { provisioningTokens } from '../provisioning/table.ts';
import { secrets } from '../secrets/table.ts';
import { withSettings } from '../settings/columns.ts';
import { grantUsage } from '../settings/grant-usage.ts';
import { refuseWidening, replacing } from '../settings/widening.ts';
import { systems } from '../systems/table.ts';
import { checkNesting, lockTree } from './nesting.ts';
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

export function locationHandlers(context: ServiceContext): Handler[] {
  const finish = (location: LocationRow, { caller }: WriteCall): LocationRow => {
    refuseWidening(context, caller, { data: { location: replacing(context.fleet.data.location, location) } });
    return location;
  };
  return [
    ...serveReads(operations, locations),
    serveCreate(operations.create, locations, async ({ parent, ...fields }, { store }) => {
      const parent_id = await locationId(store, 'parent', parent);
      if (parent_id) await checkNesting(store, null, parent_id);
      return { ...(await withSettings(fields, store)), parent_id };
    }),
    mutation(operations.update, async ({ id, parent, labels, ...fields }, call) => {
      if (parent) await lockTree(call.store);
      const before = await call.store.target(locations, id);
      const after = await call.store.update(locations, before, {
        ...(await withSettings(fields, call.store, before)),
        labels: labels && mergePatch('labels', before.labels, labels),
        parent_id: await newParentId(before, parent, call),
      });
      return finish(after, call);
    }),
    serveDelete(operations.delete, locations, async ({ id, name }, { store }) => {
      refuseIfInUse(`The location "${name}"`, [
        await store.usage(locations, (sql) => sql`t.parent_id = ${id}`),
        await store.usage(components, (sql) => sql`t.location_id = ${id}`),
        await store.usage(nodes, (sql) => sql`t.location_id = ${id}`),
        await store.usage(secrets, (sql) => sql`t.location_id = ${id}`),
        await store.usage(systems, (sql) => sql`t.location_id = ${id}`),
        grantUsage(context, id),
      ]);
      await store.unscoped().removeAll(provisioningTokens, (sql) => sql`t.location_id = ${id}`);
    }),
  ];
}

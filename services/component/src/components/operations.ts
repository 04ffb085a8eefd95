import { componentOperations as operations } from '@fleetglass/contracts';
import { type Handler, serveCreate, serveDelete, serveReads, serveUpdate } from '@fleetglass/runtime';
import { locationId } from '../locations/table.ts';
import { components } from './table.ts';

export const componentHandlers: Handler[] = [
  ...serveReads(operations, components),
  serveCreate(operations.create, components, async ({ location, ...fields }, { store }) => ({
    ...fields,
    location_id: await locationId(store, 'location', location),
  })),
  serveUpdate(operations.update, components, async ({ location, ...fields }, { store }) => ({
    ...fields,
    location_id: await locationId(store, 'location', location),
  })),
  serveDelete(operations.delete, components),
];

import type { Service } from '@fleetglass/runtime';
import { componentHandlers } from './components/operations.ts';
import { components } from './components/table.ts';
import { locationHandlers } from './locations/operations.ts';
import { locations } from './locations/table.ts';

export const componentService: Service = {
  name: 'component',
  migrations: new URL('../migrations/', import.meta.url),
  replicatedTables: [locations, components],
  start: ({ model }) => ({ handlers: [...locationHandlers(model), ...componentHandlers] }),
};

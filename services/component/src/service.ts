import { componentTypeReplica, secretReplica } from '@fleetglass/contracts';
import type { Service } from '@fleetglass/runtime';
import { componentHandlers } from './components/operations.ts';
import { components } from './components/table.ts';
import { locationHandlers } from './locations/operations.ts';
import { locations } from './locations/table.ts';
import { nodeHandlers } from './nodes/operations.ts';
import { nodes } from './nodes/table.ts';
import { secretHandlers } from './secrets/operations.ts';
import { secrets } from './secrets/table.ts';
import { typeHandlers } from './types/operations.ts';
import { types } from './types/table.ts';
import { worklistHandler } from './worklist/operations.ts';

export const componentService: Service = {
  name: 'component',
  migrations: new URL('../migrations/', import.meta.url),
  replicas: [componentTypeReplica, secretReplica],
  replicatedTables: [locations, components, nodes, types, secrets],
  start: (context) => ({
    handlers: [
      ...locationHandlers(context.model),
      ...componentHandlers,
      ...typeHandlers,
      ...secretHandlers(context.vault),
      ...nodeHandlers,
      worklistHandler(context),
    ],
  }),
};

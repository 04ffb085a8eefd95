import { secretReplica, viewFeedOperations } from '@fleetglass/contracts';
import { onBehalf, type Service } from '@fleetglass/runtime';
import { componentHandlers } from './components/operations.ts';
import { components } from './components/table.ts';
import { groupHandlers } from './groups/operations.ts';
import { groups } from './groups/table.ts';
import { locationHandlers } from './locations/operations.ts';
import { locations } from './locations/table.ts';
import type { NodeAccess } from './nodes/accounts/access.ts';
import { AccountKeeper } from './nodes/accounts/keeper.ts';
import { enrolHandler } from './nodes/enrolment.ts';
import { heartbeatHandler, watchForSilence } from './nodes/heartbeats.ts';
import { nodeHandlers } from './nodes/operations.ts';
import { nodes } from './nodes/table.ts';
import { provisioningTokenHandlers } from './provisioning/operations.ts';
import { registrationHandler } from './provisioning/registration.ts';
import { secretHandlers } from './secrets/operations.ts';
import { secrets } from './secrets/table.ts';
import { defaults, defaultsHandlers } from './settings/defaults.ts';
import { systemHandlers } from './systems/operations.ts';
import { systems } from './systems/table.ts';
import { typeHandlers } from './types/operations.ts';
import { withShippedTypes } from './types/shipped/installation.ts';
import { types } from './types/table.ts';
import { worklistHandler } from './worklist/operations.ts';

export type { NodeAccess };

/** Without `nodeAccess`, no node can be enrolled. */
export function componentService({ nodeAccess }: { nodeAccess?: NodeAccess | undefined } = {}): Service {
  return {
    name: 'component',
    migrations: new URL('../migrations/', import.meta.url),
    replicas: [secretReplica],
    replicatedTables: [locations, components, systems, groups, defaults, nodes, types, secrets],
    start(context) {
      const keeper = nodeAccess && new AccountKeeper(context, nodeAccess);
      watchForSilence(context);
      return {
        handlers: [
          ...locationHandlers(context),
          ...withShippedTypes(context, [...componentHandlers(context), ...typeHandlers(context)]),
          ...systemHandlers(context),
          ...groupHandlers(context),
          ...defaultsHandlers(context),
          ...secretHandlers(context.vault),
          ...nodeHandlers(keeper),
          enrolHandler(context.fleet, keeper),
          heartbeatHandler(context),
          onBehalf(context, viewFeedOperations.nodes, (page, call) => call.store.list(nodes, page, call.pageTokens)),
          ...provisioningTokenHandlers,
          registrationHandler(context),
          worklistHandler(context),
        ],
      };
    },
  };
}

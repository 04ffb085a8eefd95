import { componentTypeReplica, recordStream } from '@fleetglass/contracts';
import type { Service } from '@fleetglass/runtime';
import { actionHandlers } from './actions/operations.ts';
import { commandHandlers } from './commands/operations.ts';
import { resultReader } from './commands/results.ts';
import { startUpkeep } from './commands/upkeep.ts';
import { startDispatcher } from './delivery/dispatcher.ts';
import { enforceHandler } from './enforcement/operations.ts';
import { startEnforcing } from './enforcement/runner.ts';
import { ruleHandlers } from './rules/operations.ts';
import { recordConsumer } from './triggers/consumer.ts';

export const actionService: Service = {
  name: 'action',
  migrations: new URL('../migrations/', import.meta.url),
  replicas: [componentTypeReplica],
  start(context) {
    const wakeDispatcher = startDispatcher(context);
    const { wakeRelay, syncQueues } = startUpkeep(context);
    const wakeEnforcer = startEnforcing(context, wakeRelay);
    const follow = (): Promise<void> => {
      wakeDispatcher();
      return syncQueues();
    };
    return {
      handlers: [
        ...ruleHandlers(context.vault),
        ...actionHandlers(context, follow),
        ...commandHandlers(context, syncQueues),
        enforceHandler(context, wakeEnforcer),
      ],
      readers: [
        { stream: recordStream, open: (lane) => recordConsumer(lane, context.model, wakeDispatcher) },
        resultReader(context, wakeRelay),
      ],
    };
  },
};

import { actionOperations, recordStream } from '@fleetglass/contracts';
import { type Service, serveReads } from '@fleetglass/runtime';
import { actionTable } from './actions/store.ts';
import { startDispatcher } from './delivery/dispatcher.ts';
import { ruleHandlers } from './rules/operations.ts';
import { recordConsumer } from './triggers/consumer.ts';

export const actionService: Service = {
  name: 'action',
  migrations: new URL('../migrations/', import.meta.url),
  start(context) {
    const wake = startDispatcher(context);
    return {
      handlers: [...ruleHandlers(context.vault), ...serveReads(actionOperations, actionTable)],
      readers: [{ stream: recordStream, open: (lane) => recordConsumer(lane, context.model, wake) }],
    };
  },
};

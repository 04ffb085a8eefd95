import { auditOperations, deadLetterOperations, recordStream } from '@fleetglass/contracts';
import { query, type Service, serveReads } from '@fleetglass/runtime';
import { deadLetterReader, deadLetters } from './dead-letters.ts';
import { entries, entryReader } from './entries.ts';
import { savedViewsHandler } from './saved-views.ts';
import { timelineHandler } from './timeline/operations.ts';

/** How long a read of the log waits for it to hold what has been published. */
const CATCH_UP_MS = 500;

export const auditService: Service = {
  name: 'audit',
  migrations: new URL('../migrations/', import.meta.url),
  start: (context) => ({
    handlers: [
      query(auditOperations.get, ({ id }, { store }) => store.get(entries, id)),
      query(auditOperations.list, async (input, { store, pageTokens }) => {
        if (!input.page_token) await context.awaitLane(recordStream, 0, CATCH_UP_MS);
        return store.list(entries, input, pageTokens);
      }),
      timelineHandler(context),
      savedViewsHandler(context),
      ...serveReads(deadLetterOperations, deadLetters),
    ],
    readers: [entryReader, deadLetterReader(context.model)],
  }),
};

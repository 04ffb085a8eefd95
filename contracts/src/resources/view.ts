import { z } from 'zod';
import { Reference } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { ListInput, listFields, pageOf } from '../paging.ts';

export const Column = z
  .object({
    name: z.string(),
    type: z.string().describe('`string`, `id`, `number`, `boolean`, `time`, or `value` for the value of a sample.'),
  })
  .meta({ id: 'Column' });
export type Column = z.output<typeof Column>;

export const ViewParameter = z
  .object({
    name: z.string(),
    type: z.string().describe('`string`, `id`, `number`, `boolean` or `time`.'),
    required: z.boolean(),
  })
  .meta({ id: 'ViewParameter' });
export type ViewParameter = z.output<typeof ViewParameter>;

const Row = z.array(z.unknown());

export const View = z
  .object({
    name: z.string(),
    summary: z.string(),
    columns: z.array(Column),
    parameters: z.array(z.string()),
    parameter_types: z.array(ViewParameter),
    permissions: z.array(z.string()).describe('What decides the rows that a caller sees, as well as `view:run`.'),
    live: z.boolean().describe('Whether it can be watched.'),
    saved: z.boolean().describe('False for a built-in view.'),
  })
  .meta({ id: 'View' });

/** The fields beyond these are the view's own parameters, which the view checks. */
const RunInput = z.looseObject({
  id: Reference,
  component: Reference.optional().describe('Only the rows of this component.'),
  ...listFields,
});
export type RunInput = z.output<typeof RunInput>;

export const ViewEvent = z.object({
  columns: z.array(Column).optional().describe('In `snapshot` events.'),
  first: z.boolean().optional().describe('In `snapshot` events: drop every row held so far.'),
  last: z.boolean().optional().describe('In `snapshot` events: this one completes the snapshot.'),
  rows: z.array(Row).describe('Each replaces the row with the same key, or is new.'),
  keys: z.array(z.string()).describe('The key of each row, in the same order.'),
  removed: z.array(z.string()).optional().describe('In `change` events: the keys of rows to drop.'),
});
export type ViewEvent = z.output<typeof ViewEvent>;

export const viewOperations = {
  list: defineOperation({
    name: 'view.list',
    service: 'view',
    summary: 'List the views',
    kind: 'query',
    access: 'viewer',
    input: ListInput,
    output: pageOf(View),
    http: { method: 'GET', path: '/views' },
    example: {},
  }),
  run: defineOperation({
    name: 'view.run',
    service: 'view',
    summary: 'Run a view',
    kind: 'query',
    access: 'viewer',
    input: RunInput,
    output: z.object({
      columns: z.array(Column),
      rows: z.array(Row),
      next_page_token: z.string(),
      rebuilding: z.boolean().describe('Rows may be missing, because the view is still waiting for their owner.'),
    }),
    http: { method: 'GET', path: '/views/{id}:run' },
    example: { id: 'latest', component: 'amp-1' },
  }),
  watch: defineOperation({
    name: 'view.watch',
    service: 'view',
    summary: "Receive a view's rows, and then their changes",
    kind: 'subscription',
    access: 'viewer',
    input: RunInput,
    output: ViewEvent,
    http: { method: 'GET', path: '/views/{id}:run' },
    example: { id: 'firing-now' },
  }),
};

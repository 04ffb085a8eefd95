import { z } from 'zod';
import { Reference } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { listFields } from '../paging.ts';

export const Column = z.object({ name: z.string(), type: z.string() }).meta({ id: 'Column' });
const Row = z.array(z.unknown());

/** The fields beyond these are the view's own parameters, which the view checks. */
const RunInput = z.looseObject({ id: Reference, component: Reference.optional(), ...listFields });

export const viewOperations = {
  run: defineOperation({
    name: 'view.run',
    service: 'view',
    summary: 'Run a view',
    kind: 'query',
    access: 'viewer',
    input: RunInput,
    output: z.object({ columns: z.array(Column), rows: z.array(Row), next_page_token: z.string() }),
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
    output: z.object({ columns: z.array(Column).optional(), rows: z.array(Row) }),
    http: { method: 'GET', path: '/views/{id}:run' },
    example: { id: 'firing-now' },
  }),
};

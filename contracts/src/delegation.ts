import { z } from 'zod';
import { Id } from './fields.ts';

/** What a caller may see, handed by the service that checked their credential to one that reads on their behalf. */
export const Delegation = z.strictObject({
  tenant_id: Id,
  reach: z
    .record(z.string(), z.union([z.literal('tenant'), z.array(Id)]))
    .describe('For each permission, the scopes in which it is held. One that is absent is not held.'),
});
export type Delegation = z.output<typeof Delegation>;

import { z } from 'zod';
import { Time } from '../fields.ts';
import { defineResource, readOperations } from '../resource.ts';

export const MAX_CANDIDATES_PER_NODE = 500;
export const MAX_CANDIDATE_KEYS = 20;

const seen = { first_seen_at: Time, last_seen_at: Time };

export const Refusal = z
  .object({
    node: z.string(),
    reason: z
      .string()
      .describe(
        "A code of a push's `rejected`, or `malformed`, `too_large` or `revoked` for a whole batch. A component that is not on " +
          'the node is an `unknown_component`, whether it exists or not.',
      ),
    count: z.int().describe('Samples, in all. A malformed batch counts as one.'),
    detail: z.string().describe('What was wrong with the last one.'),
    ...seen,
  })
  .meta({ id: 'Refusal', description: "A node's samples that were refused for one reason." });
export type Refusal = z.output<typeof Refusal>;

export const Candidate = z
  .object({
    name: z.string().describe('As the node sent it.'),
    node: z.string(),
    keys: z.array(z.string()).describe(`Up to ${MAX_CANDIDATE_KEYS} of the keys that it reported.`),
    count: z.int().describe('Refused samples, in all.'),
    ...seen,
  })
  .meta({
    id: 'Candidate',
    description:
      'A device that a node reports and does not have. Place a component of that name on the node to adopt it.',
  });
export type Candidate = z.output<typeof Candidate>;

export const refusalResource = defineResource({
  name: 'refusal',
  service: 'telemetry',
  path: '/refusals',
  schema: Refusal,
  order: 'node, reason',
  read: 'viewer',
});

export const candidateResource = defineResource({
  name: 'candidate',
  service: 'telemetry',
  path: '/candidates',
  schema: Candidate,
  order: 'node, name',
  read: 'viewer',
  unfiltered: ['keys'],
});

export const admissionOperations = {
  refusals: readOperations(refusalResource).list,
  candidates: readOperations(candidateResource).list,
};

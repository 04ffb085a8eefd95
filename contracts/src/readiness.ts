import { z } from 'zod';
import { Empty } from './fields.ts';
import { defineOperation, type Operation } from './operation.ts';

export const Readiness = z.object({ ready: z.boolean(), waiting_for: z.array(z.string()) });
export type Readiness = z.output<typeof Readiness>;

/** The runtime serves this for every service. */
export function readinessOperation(service: string): Operation<typeof Empty, typeof Readiness> {
  return defineOperation({
    name: `${service}.ready`,
    service,
    summary: 'Say whether the service is ready, and what it waits for',
    kind: 'query',
    access: 'mesh',
    input: Empty,
    output: Readiness,
  });
}

import { z } from 'zod';
import { Duration, durationMs } from '../duration.ts';
import { Claim, ClaimAnswer } from '../edge/messages.ts';
import { text } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { targetField, verbOperation } from '../resource.ts';
import { MAX_COMMAND_TTL_MS } from '../streams.ts';
import { isDeeperThan } from '../validation.ts';
import { Action } from './action.ts';
import { componentResource } from './component.ts';

export const DEFAULT_COMMAND_TTL = '5m';
/** Of arguments and results. */
export const MAX_COMMAND_DEPTH = 16;
/** Leaves room within the deadline of a request on the bus. */
const MAX_WAIT_MS = 10_000;

export const commandOperations = {
  send: verbOperation(componentResource, 'command', {
    service: 'action',
    summary: 'Send a command to a component',
    description: "It waits in the queue of the component's node, and the action shows what becomes of it.",
    input: z.strictObject({
      ...targetField,
      command: text(128).min(1).describe("One of its type's commands. A component with no type takes any."),
      args: z
        .record(z.string(), z.unknown())
        .refine((args) => !isDeeperThan(MAX_COMMAND_DEPTH, args), `must be nested at most ${MAX_COMMAND_DEPTH} deep`)
        .optional(),
      ttl: Duration.refine(
        (ttl) => durationMs(ttl) > 0 && durationMs(ttl) <= MAX_COMMAND_TTL_MS,
        'must be over 0s and at most 24h',
      )
        .optional()
        .describe(`How long it may wait to start. ${DEFAULT_COMMAND_TTL} when absent.`),
      wait: Duration.refine((wait) => durationMs(wait) <= MAX_WAIT_MS, 'must be at most 10s')
        .optional()
        .describe('Holds the reply until the action has finished, or for this long. At most 10s.'),
    }),
    output: Action,
    errors: ['conflict', 'unacceptable', 'overloaded'],
    http: { method: 'POST', path: '/components/{id}:command', status: 202 },
    example: { id: 'amp-1', command: 'reboot', args: {}, ttl: '5m' },
  }),
  claim: defineOperation({
    name: 'node.claim',
    service: 'action',
    summary: 'Ask whether a command may start, which marks it as sent',
    kind: 'mutation',
    access: 'node',
    input: Claim,
    output: ClaimAnswer,
  }),
};

import { z } from 'zod';
import { Id, MAX_LABELS } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import { targetField, verbOperation } from '../resource.ts';
import { Action } from './action.ts';
import { commandOperations, DEFAULT_COMMAND_TTL } from './command.ts';
import { componentResource } from './component.ts';
import { Key, Value } from './telemetry.ts';

export const MAX_REPORTED_KEYS = 500;

const { ttl, wait } = commandOperations.send.input.shape;

export const enforcementOperations = {
  enforce: verbOperation(componentResource, 'enforce', {
    service: 'action',
    summary: "Send the commands that remove a component's drift, and check the result",
    description: 'It needs `component:command` too. Each command is an action whose `parent` is this one.',
    input: z.strictObject({
      ...targetField,
      keys: z.array(Key).min(1).max(MAX_LABELS).optional().describe('Every desired key when absent.'),
      ttl: ttl.describe(
        `How long it, and each of its commands, may wait to start. ${DEFAULT_COMMAND_TTL} when absent.`,
      ),
      wait,
    }),
    output: Action,
    errors: ['conflict', 'unacceptable', 'overloaded'],
    http: { method: 'POST', path: '/components/{id}:enforce', status: 202 },
    example: { id: 'amp-1', ttl: '5m' },
  }),
  reported: defineOperation({
    name: 'latest_value.look_up',
    service: 'telemetry',
    summary: 'Read the latest value of some keys, counting every sample that has been accepted',
    kind: 'query',
    access: 'mesh',
    input: z.strictObject({ keys: z.array(z.strictObject({ component_id: Id, key: Key })).max(MAX_REPORTED_KEYS) }),
    output: z.object({
      items: z.array(z.object({ component_id: Id, key: z.string(), ts_ms: z.number(), value: Value })),
    }),
  }),
};

import { z } from 'zod';
import { Duration, durationMs } from '../duration.ts';
import { Enrolment, Heartbeat, HeartbeatAnswer } from '../edge/messages.ts';
import { Label, Labels, LabelsPatch, Name, namedFields, Reference, shownOnce, Target, Time } from '../fields.ts';
import { defineOperation } from '../operation.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
  verbOperation,
} from '../resource.ts';

export const NodeStatus = z
  .enum(['new', 'online', 'silent', 'revoked'])
  .describe('`new` until its first heartbeat, and `silent` while its heartbeats are overdue.');

export const Node = z
  .object({
    ...namedFields,
    location: z.string().nullable(),
    labels: z.record(z.string(), z.string()),
    status: NodeStatus,
    silent_after: z.string().describe('How long it may go without a heartbeat.'),
    enrolled_at: Time.nullable().describe('When its newest credential was made.'),
    revoked_at: Time.nullable(),
    last_seen_at: Time.nullable().describe('Its last heartbeat. This and what it reported change no version.'),
    agent: z.string().nullable(),
    spooled_samples: z.int().nullable().describe('How many wait on its disk to be sent.'),
    dropped_samples: z.int().nullable().describe('How many a full spool has had to drop, in all.'),
  })
  .meta({ id: 'Node', description: 'An agent that runs beside devices and speaks for them.' });
export type Node = z.output<typeof Node>;

export const nodeResource = defineResource({
  name: 'node',
  service: 'component',
  path: '/nodes',
  schema: Node,
  order: 'name',
  read: 'viewer',
  events: ['created', 'updated', 'enrolled', 'revoked', 'deleted'],
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  location: Reference.nullish().describe('Decides whose grants reach the node, not which components it may have.'),
  silent_after: Duration.refine((duration) => durationMs(duration) >= 1000, 'must be at least 1s')
    .optional()
    .describe('35s for a new node.'),
});

/** A reply has one of the two. */
function credentialPart(description: string): z.ZodOptional<z.ZodNullable<z.ZodString>> {
  const part = shownOnce(description);
  return part.optional().meta({ ...part.meta() });
}

export const nodeOperations = {
  ...readOperations(nodeResource),
  create: createOperation(nodeResource, {
    input: settable.extend({ labels: Labels.optional() }),
    output: Node,
    errors: ['unknown_reference'],
    example: { name: 'site-b', location: 'floor-3' },
  }),
  update: updateOperation(nodeResource, {
    input: settable.partial().extend({ ...targetField, labels: LabelsPatch.optional() }),
    errors: ['unknown_reference'],
    example: { id: 'site-b', label: 'In the riser cupboard' },
  }),
  enroll: verbOperation(nodeResource, 'enroll', {
    summary: 'Give a node a new credential for the bus',
    description:
      'Earlier credentials stop working, and the queue of commands stays. A revoked node comes back. The caller ' +
      'needs `telemetry:push` for every component on the node, and `secret:read` for every secret that they use.',
    input: z.strictObject({
      ...targetField,
      public_key: z
        .string()
        .regex(/^U[A-Z2-7]{55}$/, 'must be the public key of a NATS user, which starts with U')
        .optional()
        .describe("The node's own public key, so that the private one never travels."),
      grace: Duration.optional().describe('How much longer earlier credentials work. Not at all when absent.'),
    }),
    output: Enrolment.extend({
      creds: credentialPart('The text of a NATS creds file, unless `public_key` was given.'),
      jwt: credentialPart('The user JWT for `public_key`.'),
    }),
    errors: ['conflict'],
    example: { id: 'site-b' },
  }),
  revoke: verbOperation(nodeResource, 'revoke', {
    summary: 'Disconnect a node, and end all its credentials',
    description: 'It keeps its components and its queue. Enrolling it brings it back.',
    input: Target,
    output: Node,
    example: { id: 'site-b' },
  }),
  delete: deleteOperation(nodeResource, {
    description: 'It is disconnected, and its queue of commands is dropped.',
    errors: ['in_use'],
  }),
  heartbeat: defineOperation({
    name: 'node.heartbeat',
    service: 'component',
    summary: 'Say that the node is alive',
    description: 'Published or requested. An empty body will do.',
    kind: 'mutation',
    access: 'node',
    input: Heartbeat,
    output: HeartbeatAnswer,
  }),
};

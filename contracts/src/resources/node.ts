import { z } from 'zod';
import { Label, Labels, LabelsPatch, Name, namedFields, Reference } from '../fields.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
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
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  location: Reference.nullish().describe('Decides whose grants reach the node, not which components it may have.'),
});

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
  delete: deleteOperation(nodeResource, { errors: ['in_use'] }),
};

import { z } from 'zod';
import { Label, Name, namedFields, Reference } from '../fields.ts';
import { settingFields, settingInputs, settingPatches } from '../fleet/settings.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

export const Impact = z
  .enum(['outage', 'degraded', 'none'])
  .describe("The system's health while the role is below its quorum.");

export const System = z
  .object({
    ...namedFields,
    location: z.string().nullable(),
    roles: z.array(
      z.object({
        name: z.string(),
        members: z.array(z.string()).describe('Those that the caller can read.'),
        quorum: z.int(),
        impact: Impact,
      }),
    ),
    ...settingFields,
  })
  .meta({ id: 'System', description: 'Components that do one job together, each in a role.' });
export type System = z.output<typeof System>;

export const systemResource = defineResource({
  name: 'system',
  service: 'component',
  path: '/systems',
  schema: System,
  order: 'name',
  read: 'viewer',
  write: 'operator',
});

export const RoleInput = z.strictObject({
  name: Name,
  members: z.array(Reference).max(100),
  quorum: z.int().min(0).max(100).optional().describe('How many members must work. All of them when absent.'),
  impact: Impact.optional().describe('`outage` when absent.'),
});
export type RoleInput = z.output<typeof RoleInput>;

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  location: Reference.nullish(),
  roles: z.array(RoleInput).max(50).optional().describe('Replaces the roles.'),
});

export const systemOperations = {
  ...readOperations(systemResource),
  create: createOperation(systemResource, {
    input: settable.extend(settingInputs),
    output: System,
    errors: ['unknown_reference', 'unacceptable'],
    example: {
      name: 'board-room-av',
      location: 'floor-3',
      roles: [{ name: 'amplifier', members: ['amp-1'], impact: 'outage' }],
    },
  }),
  update: updateOperation(systemResource, {
    input: settable.partial().extend({ ...targetField, ...settingPatches }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { id: 'board-room-av', variables: { max_temperature: 60 } },
  }),
  delete: deleteOperation(systemResource, { errors: ['in_use'] }),
};

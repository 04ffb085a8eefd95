import { z } from 'zod';
import { Label, Name, namedFields, Reference, text } from '../fields.ts';
import { settingFields, settingInputs, settingPatches } from '../fleet/settings.ts';
import {
  createOperation,
  defineResource,
  deleteOperation,
  readOperations,
  targetField,
  updateOperation,
} from '../resource.ts';

export const Group = z
  .object({
    ...namedFields,
    filter: z.string().nullable(),
    members: z
      .array(z.string())
      .describe("The hand-picked ones. For all of them, list components with `'name' in groups`."),
    weight: z.int(),
    ...settingFields,
  })
  .meta({ id: 'Group', description: 'Components that are picked by hand, or by a filter, or both.' });
export type Group = z.output<typeof Group>;

export const groupResource = defineResource({
  name: 'group',
  service: 'component',
  path: '/groups',
  schema: Group,
  order: 'name',
  read: 'viewer',
  write: 'operator',
  unfiltered: ['members'],
});

const settable = z.strictObject({
  name: Name,
  label: Label.optional(),
  filter: text(4096)
    .min(1)
    .nullish()
    .describe('A filter over components. It cannot use `groups`, nor labels that come from a group.'),
  members: z.array(Reference).max(5000).optional().describe('Replaces the hand-picked members.'),
  weight: z
    .int()
    .min(-1_000_000)
    .max(1_000_000)
    .optional()
    .describe('In the cascade the heavier group wins. 0 when absent.'),
});

export const groupOperations = {
  ...readOperations(groupResource),
  create: createOperation(groupResource, {
    input: settable.extend(settingInputs),
    output: Group,
    errors: ['unknown_reference', 'invalid_expression'],
    example: { name: 'amplifiers', filter: "name.startsWith('amp')", variables: { max_temperature: 65 } },
  }),
  update: updateOperation(groupResource, {
    input: settable.partial().extend({ ...targetField, ...settingPatches }),
    errors: ['unknown_reference', 'invalid_expression'],
    example: { id: 'amplifiers', weight: 10 },
  }),
  delete: deleteOperation(groupResource, { errors: ['in_use'] }),
};

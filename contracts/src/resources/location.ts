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

export const MAX_LOCATION_DEPTH = 32;

export const Location = z
  .object({ ...namedFields, parent: z.string().nullable(), ...settingFields })
  .meta({ id: 'Location', description: 'A site, building, floor, room or rack. Locations form a tree.' });
export type Location = z.output<typeof Location>;

export const locationResource = defineResource({
  name: 'location',
  service: 'component',
  path: '/locations',
  schema: Location,
  order: 'name',
  read: 'viewer',
  write: 'operator',
});

const settable = z.strictObject({ name: Name, label: Label.optional(), parent: Reference.nullish() });

export const locationOperations = {
  ...readOperations(locationResource),
  create: createOperation(locationResource, {
    input: settable.extend(settingInputs),
    output: Location,
    errors: ['unknown_reference', 'unacceptable'],
    example: { name: 'room-301', parent: 'floor-3' },
  }),
  update: updateOperation(locationResource, {
    description: 'Changing `parent` moves the location with everything in it.',
    input: settable.partial().extend({ ...targetField, ...settingPatches }),
    errors: ['unknown_reference', 'unacceptable'],
    example: { id: 'room-301', label: 'Board room' },
  }),
  delete: deleteOperation(locationResource, { errors: ['in_use'] }),
};

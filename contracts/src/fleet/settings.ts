import { z } from 'zod';
import { ParameterName, ParameterValue, ParameterValues } from '../edge/parameters.ts';
import { Labels, LabelsPatch, MAX_LABELS, Reference } from '../fields.ts';

/** What the tenant, a location, a system or a group hands down to its components, and a component can override. */
export const settingFields = {
  labels: z.record(z.string(), z.string()),
  variables: ParameterValues,
  secrets: z.record(z.string(), z.string()).describe('For each secret input of that name, the secret that fills it.'),
};

export const Variables = z
  .record(ParameterName, ParameterValue)
  .refine((variables) => Object.keys(variables).length <= MAX_LABELS, `must have at most ${MAX_LABELS} variables`);

export const settingInputs = {
  labels: Labels.optional(),
  variables: Variables.optional(),
  secrets: z.record(ParameterName, Reference).optional(),
};

export const settingPatches = {
  labels: LabelsPatch.optional(),
  variables: z.record(ParameterName, ParameterValue.nullable()).optional().describe('Merged in. A null removes one.'),
  secrets: z.record(ParameterName, Reference.nullable()).optional().describe('Merged in. A null removes one.'),
};

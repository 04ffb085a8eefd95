import { z } from 'zod';

export const MAX_LABELS = 64;

export const Id = z.uuid();

export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

/** PostgreSQL stores neither NUL nor half a surrogate pair. */
export function isStorable(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

export function text(maxLength: number): z.ZodString {
  return z.string().max(maxLength).refine(isStorable, 'must be valid Unicode without NUL characters');
}

/** `.` and `..` are left out because URLs cannot carry them as a path segment. */
export const NAME_PATTERN = /^(?!\.\.?$)[A-Za-z0-9._-]{1,128}$/;

export const Name = z.string().regex(NAME_PATTERN, 'must be 1 to 128 ASCII letters, digits, ".", "_" or "-"');

export const Reference = text(256).min(1).describe('A name or an id.');

export const Label = text(512).describe('Free text for people.');

export const Time = z.iso.datetime();

export const TimeInput = z.iso
  .datetime({ offset: true, error: 'must be an RFC 3339 time such as 2026-01-05T10:00:00Z', abort: true })
  .refine((time) => /^(?!0000)\d{4}-/.test(new Date(time).toISOString()), 'must lie in the years 1 to 9999');

const LabelKey = z
  .string()
  .regex(
    /^[A-Za-z0-9][A-Za-z0-9_./-]{0,62}$/,
    'a key is 1 to 63 ASCII letters, digits, "_", ".", "/" or "-", and starts with a letter or digit',
  );

export const Labels = z
  .record(LabelKey, text(256))
  .refine((labels) => Object.keys(labels).length <= MAX_LABELS, `must have at most ${MAX_LABELS} labels`);

export const LabelsPatch = z
  .record(LabelKey, text(256).nullable())
  .describe('Merged into the labels. A null removes one.');

export const severities = ['info', 'warning', 'average', 'high', 'critical'] as const;

export const Severity = z.enum(severities).register(z.globalRegistry, { 'x-ranked': true });

/** What every resource has. */
export const identityFields = { id: Id, version: z.int(), created_at: Time, updated_at: Time };

export const namedFields = { ...identityFields, name: z.string(), label: z.string() };

export const Empty = z.strictObject({});

export const Target = z.strictObject({ id: Reference });

/** An output field that is shown once: a replay of the same request gives null in its place. */
export function shownOnce(description: string): z.ZodNullable<z.ZodString> {
  return z
    .string()
    .nullable()
    .meta({ description: `${description} Shown once: null in a replay.`, 'x-secret': true });
}

export function secretFields(schema: z.ZodObject): string[] {
  return Object.keys(schema.shape).filter((field) => schema.shape[field].meta()?.['x-secret'] === true);
}

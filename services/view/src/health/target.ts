import { ApiError, Reference, TimeInput } from '@fleetglass/contracts';
import { notFound } from '@fleetglass/runtime';
import { z } from 'zod';
import type { Outlook } from './outlook.ts';
import { KINDS } from './state.ts';
import type { Subject } from './subjects.ts';

const DAY_MS = 86_400_000;

export const Target = z.strictObject({
  location: Reference.optional(),
  system: Reference.optional(),
  component: Reference.optional(),
});

export const TargetAndPeriod = Target.extend({ from: TimeInput.optional(), to: TimeInput.optional() });

/** One that is out of sight is refused just as one that does not exist. */
export function targetOf(outlook: Outlook, given: z.output<typeof Target>): Subject {
  const [kind, another] = KINDS.filter((one) => given[one] !== undefined);
  if (!kind || another)
    throw ApiError.onField(
      'invalid_input',
      another ?? 'location',
      'give exactly one of location, system and component',
    );
  const reference = given[kind] ?? '';
  const subject = outlook.find(kind, reference);
  if (!subject) throw notFound(kind, reference);
  return subject;
}

/** For a read of what was recorded, which cannot be judged again without the members that are out of sight. */
export function historyOf(
  outlook: Outlook,
  given: z.output<typeof TargetAndPeriod>,
  nowMs: number,
): { subject: Subject; fromMs: number; toMs: number } {
  const subject = targetOf(outlook, given);
  if (outlook.isPartial(subject.id))
    throw new ApiError('forbidden', `The history of ${subject.name} depends on what this credential cannot read.`);
  const toMs = given.to ? Date.parse(given.to) : nowMs;
  const fromMs = given.from ? Date.parse(given.from) : toMs - DAY_MS;
  if (fromMs > toMs)
    throw ApiError.onField('invalid_input', 'from', 'must not be after `to`, which is now when absent');
  return { subject, fromMs, toMs };
}

export const timeOf = (ms: number | null): string | null => (ms === null ? null : new Date(ms).toISOString());

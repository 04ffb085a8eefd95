import { ApiError } from '@fleetglass/contracts';

/** What uses something. `names` has a few of them, and only those that the caller can read. */
export interface Usage {
  noun: string;
  count: number;
  names: readonly string[];
}

function describe({ noun, count, names }: Usage): string {
  const examples = names.length > 0 ? ` (${names.join(', ')}${count > names.length ? ', …' : ''})` : '';
  return `${count} ${noun}${count === 1 ? '' : 's'}${examples}`;
}

/** A 409 that names what stands in the way of deleting `subject`. */
export function refuseIfInUse(subject: string, usages: readonly Usage[]): void {
  const users = usages.filter(({ count }) => count > 0);
  if (users.length > 0) throw new ApiError('in_use', `${subject} is used by ${users.map(describe).join(' and ')}.`);
}

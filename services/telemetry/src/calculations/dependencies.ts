import type { CalcRule } from '@fleetglass/contracts';

export type Link = Pick<CalcRule, 'name' | 'owner' | 'key' | 'inputs'>;

/** Scopes are left out of it, because an edit to a component could make any two of them meet. */
export function reads(reader: Link, writer: Link): boolean {
  return Object.values(reader.inputs).some(
    ({ key, instance, reduce }) =>
      key === writer.key && !instance && writer.owner === (reduce ? 'component' : reader.owner),
  );
}

/** The shortest chain of rules, each reading the next, that leads from this one back to itself. */
export function cycleThrough(rule: Link, others: readonly Link[]): Link[] | undefined {
  const chains = new Map([[rule, [rule]]]);
  for (const [reader, chain] of chains) {
    if (reads(reader, rule)) return [...chain, rule];
    for (const writer of others)
      if (!chains.has(writer) && reads(reader, writer)) chains.set(writer, [...chain, writer]);
  }
  return undefined;
}

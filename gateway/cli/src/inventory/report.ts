import { isRecord } from '@fleetglass/contracts';
import { printable } from '../failure.ts';
import type { Fault } from '../tables/lines.ts';
import type { Step } from './plan.ts';
import { own, type Values } from './settings.ts';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function faultLine({ line, cause }: Fault): string {
  return printable(`line ${line}: ${cause}`);
}

function flat(values: object): Values {
  return Object.fromEntries(
    Object.entries(values).flatMap(([field, value]) =>
      isRecord(value) ? Object.entries(value).map(([key, inner]) => [`${field}.${key}`, inner]) : [[field, value]],
    ),
  );
}

/** Unless secrets were checked to be names, one could be a pasted password, and so no input or secret is shown. */
export function stepLine({ kind, name, held, fields, binding }: Step, showsSecretNames: boolean): string {
  const before = flat(held ?? {});
  const changes = Object.entries(flat({ ...fields, ...binding })).flatMap(([field, value]) => {
    const old = own(before, field);
    if (old === value) return [];
    if (!showsSecretNames && /^(inputs|secrets)\./.test(field)) return field;
    return `${field} ${old === undefined || old === null || old === '' ? '' : `${JSON.stringify(old)} -> `}${JSON.stringify(value)}`;
  });
  return printable(
    `${held ? 'change' : 'create'} ${kind} ${name}${changes.length > 0 ? ': ' : ''}${changes.join(', ')}`,
  );
}

export function summaryLine(steps: Step[], unchanged: number, isDryRun: boolean): string {
  const tally = (isHeld: boolean): string =>
    ['location', 'component']
      .map((noun) => counted(steps.filter(({ kind, held }) => kind === noun && Boolean(held) === isHeld).length, noun))
      .join(' and ');
  const [create, change] = isDryRun ? ['Would create', 'change'] : ['Created', 'changed'];
  return `${create} ${tally(false)}, and ${change} ${tally(true)}. Already as in the file: ${unchanged.toLocaleString('en')}.`;
}

import type { Operation } from '@fleetglass/contracts';
import type { z } from 'zod';

export const PREFIX = 'demo-';
export const MARK = '(simulated)';

/** What an operation that creates something takes. */
export type Wanted<Operations extends { create: Operation }> = z.input<Operations['create']['input']>;

export function named(name: string, title: string): { name: string; label: string } {
  return { name, label: `${title} ${MARK}` };
}

/** Only what has both the prefix and the mark is ever changed or removed. */
export function isSimulated({ name, label }: { name: string; label: string | null }): boolean {
  return name.startsWith(PREFIX) && !!label?.endsWith(MARK);
}

import { hash } from 'node:crypto';
import { MAX_INGEST_LABELS, MAX_KEY_LENGTH } from '@fleetglass/contracts';

export type Label = readonly [name: string, value: string];

/** Where a sender's series goes. */
export interface Address {
  component: string;
  key: string;
  instance: string;
}

/** Why it goes nowhere. */
export interface Fault {
  fault: string;
}

const DIGEST_LENGTH = 22;
const MAX_QUOTED_LENGTH = 60;

/** A sender's text in a message: short, and on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
}

/** Long text keeps its start and ends in a digest of the whole. Only such text has the full length, so none is mistaken for it. */
export function shortened(text: string): string {
  if (text.length < MAX_KEY_LENGTH) return text;
  const digest = hash('sha256', Buffer.from(text, 'utf16le'), 'base64url').slice(0, DIGEST_LENGTH);
  return `${text.slice(0, MAX_KEY_LENGTH - DIGEST_LENGTH - 1).toWellFormed()}~${digest}`;
}

const escaped = (text: string): string => text.replaceAll(/[\\,=]/g, '\\$&');

/** `a=1,b=2`, sorted by name. Different sets of labels never give the same text. */
export function instanceOf(labels: readonly Label[]): string {
  const sorted = labels.toSorted(([left], [right]) => (left < right ? -1 : 1));
  return shortened(sorted.map(([name, value]) => `${escaped(name)}=${escaped(value)}`).join(','));
}

/** Joining parts that are already short keeps the cost of long labels from being paid again for each sample. */
export function joinInstances(...parts: string[]): string {
  return shortened(parts.filter(Boolean).join(','));
}

/** Completes "The series …". */
export function labelsFault(labels: readonly Label[]): string | undefined {
  if (labels.length > MAX_INGEST_LABELS) return `has more than ${MAX_INGEST_LABELS} labels`;
  const names = new Set<string>();
  const repeated = labels.find(([name]) => names.size === names.add(name).size);
  return repeated && `has the label ${quoted(repeated[0])} twice`;
}

/** The first of these names that is present, and not empty. */
export function firstLabel(labels: readonly Label[], names: readonly string[]): Label | undefined {
  return names.map((wanted) => labels.find(([name, value]) => name === wanted && value !== '')).find(Boolean);
}

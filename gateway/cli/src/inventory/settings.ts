import { MAX_LABELS, type Parameter } from '@fleetglass/contracts';
import { quote } from '../failure.ts';
import { Unusable } from '../history/options.ts';
import { readNumber } from '../history/values/numbers.ts';
import { type Entry, type Given, keyOf } from './entries.ts';
import type { HeldComponent, HeldLocation, HeldType, Holdings } from './holdings.ts';
import { type NumberStyle, typedValue, typeOfValue } from './values.ts';

export type Values = Record<string, unknown>;

/** What is needed to read one row's values, and where its faults go. */
export interface Reading {
  holdings: Holdings;
  style: NumberStyle;
  refuse(cause: string): void;
  note(text: string): void;
}

export function own<T>(map: Record<string, T> | undefined, key: string): T | undefined {
  return map && Object.hasOwn(map, key) ? map[key] : undefined;
}

/** The entries of a map that differ from those held. A fault never quotes a value, which may be a password. */
export function differing(
  field: string,
  given: Map<string, Given>,
  held: Values | undefined,
  typeOf: (key: string) => Parameter['type'] | undefined,
  { holdings: { secrets }, style, refuse, note }: Reading,
): Values {
  const entries = [...given].flatMap(([key, cell]) => {
    const [type, before] = [typeOf(key), own(held, key)];
    let value = typedValue(cell, type, style);
    if (type === 'secret' && secrets && value !== before) {
      value = secrets.get(keyOf(String(value)))?.name ?? new Unusable('must be the name of a secret that exists');
    }
    if (!type && 'text' in cell && typeof value === 'string' && field === 'variables' && readNumber(value)) {
      note(
        `Some values of ${quote(`variables.${key}`)} look like numbers but were kept as text. For a number, leave out padding zeros and separators.`,
      );
    }
    if (key === '__proto__') value = new Unusable('cannot be a key');
    if (value instanceof Unusable) refuse(`${field}.${key} ${value.cause}`);
    return value instanceof Unusable || value === before ? [] : [[key, value]];
  });
  if (Object.keys({ ...held, ...Object.fromEntries(entries) }).length > MAX_LABELS && field !== 'inputs')
    refuse(`there would be more than ${MAX_LABELS} ${field}`);
  return Object.fromEntries(entries);
}

/** A variable fills the inputs of its name, so it takes their type where they agree on one. */
function inputType(key: string, types: Iterable<HeldType>): Parameter['type'] | undefined {
  const declared = new Set([...types].flatMap(({ inputs }) => own(inputs, key)?.type ?? []));
  declared.delete('secret');
  return declared.size === 1 ? [...declared][0] : undefined;
}

export interface Settings {
  label?: string;
  labels?: Values;
  variables?: Values;
  secrets?: Values;
}

/** What the row changes of the fields that locations and components share. */
export function changedSettings(
  { label, maps }: Entry,
  held: HeldLocation | HeldComponent | undefined,
  type: HeldType | undefined,
  reading: Reading,
): Settings {
  const variableType = (key: string): Parameter['type'] | undefined => {
    const [given, before] = [maps.variables.get(key), own(held?.variables, key)];
    if (given && 'text' in given && before !== undefined && given.text === String(before)) return typeOfValue(before);
    return (
      inputType(key, type ? [type] : []) ??
      inputType(key, reading.holdings.types.values()) ??
      (typeof before === 'number' ? 'number' : undefined)
    );
  };
  const changed = {
    labels: differing('labels', maps.labels, held?.labels, () => 'string', reading),
    variables: differing('variables', maps.variables, held?.variables, variableType, reading),
    secrets: differing('secrets', maps.secrets, held?.secrets, () => 'secret', reading),
  };
  return {
    // The table reader gives every line break as LF.
    ...(label && label !== held?.label && label !== held?.label.replace(/\r\n?/g, '\n') && { label }),
    ...Object.fromEntries(Object.entries(changed).filter(([, values]) => Object.keys(values).length > 0)),
  };
}

import type { Parameter } from '@fleetglass/contracts';
import { type DecimalMark, Unusable } from '../history/options.ts';
import { readNumber } from '../history/values/numbers.ts';
import type { Given } from './entries.ts';

export interface NumberStyle {
  decimal: DecimalMark | undefined;
  prefersPoint: boolean;
}

const TRUE = /^(true|yes|on|1|wahr|ja)$/i;
const FALSE = /^(false|no|off|0|falsch|nein)$/i;

function numberIn(text: string, { decimal, prefersPoint }: NumberStyle): number | Unusable | undefined {
  const readings = readNumber(text) ?? {};
  const { point, comma } = readings;
  if (decimal) return readings[decimal];
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  if (prefersPoint && text.includes('.')) return point;
  return new Unusable(`could be ${point} or ${comma} (give --decimal point or --decimal comma)`);
}

/** With no type to go by, text is a number only if nothing is lost: `007`, `1.10` and `+4930123` stay text. */
function guess(text: string, style: NumberStyle): unknown {
  if (/^(true|false)$/i.test(text)) return TRUE.test(text);
  const spelled = style.prefersPoint && style.decimal !== 'comma' ? text : text.replace(',', '.');
  return String(Number(spelled)) === spelled ? (numberIn(text, style) ?? text) : text;
}

/** The value as the declared type. Text that does not fit is left for the type's own check to name. */
export function typedValue(given: Given, type: Parameter['type'] | undefined, style: NumberStyle): unknown {
  if ('value' in given) return given.value;
  const { text } = given;
  if (type === undefined) return guess(text, style);
  if (type === 'integer' || type === 'number') return numberIn(text, style) ?? text;
  if (type === 'boolean' && (TRUE.test(text) || FALSE.test(text))) return TRUE.test(text);
  return text;
}

export function typeOfValue(value: unknown): Parameter['type'] | undefined {
  const type = typeof value;
  return type === 'string' || type === 'number' || type === 'boolean' ? type : undefined;
}

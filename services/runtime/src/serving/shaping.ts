import {
  ApiError,
  type Deprecation,
  deprecatedFields,
  deprecationHeader,
  isRecord,
  itemSchemaOf,
  type Operation,
  parseInput,
  successorLink,
} from '@fleetglass/contracts';
import { busHeaders, type HeaderValues } from '@fleetglass/contracts/bus';
import { z } from 'zod';

type Fields = Record<string, unknown>;

/** The fields that `fields` names, or undefined for all. */
export function selectedFields(fields: unknown, known: readonly string[]): string[] | undefined {
  if (typeof fields !== 'string' || fields.trim() === '') return undefined;
  const names = [...new Set(fields.split(',').map((name) => name.trim()))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw ApiError.onField('invalid_input', 'fields', `"${unknown}" is not a field. The fields are ${known.join(', ')}`);
}

function withOldNames(aliases: [string, Deprecation][], value: Fields): Fields {
  if (aliases.length === 0) return value;
  return {
    ...value,
    ...Object.fromEntries(aliases.flatMap(([old, { successor }]) => (successor ? [[old, value[successor]]] : []))),
  };
}

/** Takes one operation's input and output between what callers send and see, and what its handler does. */
export class Shaper {
  readonly #operation: Operation;
  readonly #input: z.ZodObject;
  readonly #item: z.ZodObject | undefined;
  readonly #inputAliases: [string, Deprecation][];
  readonly #outputAliases: [string, Deprecation][];

  constructor(operation: Operation) {
    const { input, checkedByHandler = [] } = operation;
    const anyList = z.custom<unknown[]>(Array.isArray, 'must be a list');
    this.#operation = operation;
    this.#input =
      checkedByHandler.length > 0
        ? input.extend(Object.fromEntries(checkedByHandler.map((field) => [field, anyList])))
        : input;
    this.#item = itemSchemaOf(operation);
    this.#inputAliases = deprecatedFields(input);
    this.#outputAliases = deprecatedFields(this.#item ?? operation.output);
  }

  /** Set when the operation, or a field that the caller sent, is deprecated. */
  deprecationHeaders(sent: Fields): HeaderValues {
    const { deprecated } = this.#operation;
    const deprecation = deprecated ?? this.#inputAliases.find(([old]) => old in sent)?.[1];
    if (!deprecation) return {};
    return {
      [busHeaders.deprecation]: deprecationHeader(deprecation),
      [busHeaders.link]: deprecated?.successor && successorLink(deprecated.successor, sent.id),
    };
  }

  input(sent: Fields): Fields {
    const renamed = { ...sent };
    for (const [old, { successor }] of this.#inputAliases) {
      if (!successor || !(old in sent)) continue;
      if (successor in sent)
        throw ApiError.onField('invalid_input', old, `is the old name of ${successor}: send only one of them`);
      renamed[successor] = sent[old];
      delete renamed[old];
    }
    return parseInput(this.#input, renamed);
  }

  /** `output` has been parsed by the output schema. */
  output(output: Fields, input: Fields): Fields {
    if (!this.#item || !Array.isArray(output.items)) return withOldNames(this.#outputAliases, output);
    const selected = selectedFields(input.fields, Object.keys(this.#item.shape));
    const items = output.items.filter(isRecord).map((item) => withOldNames(this.#outputAliases, item));
    return {
      ...output,
      items: selected ? items.map((item) => Object.fromEntries(selected.map((field) => [field, item[field]]))) : items,
    };
  }
}

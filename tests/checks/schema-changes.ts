// biome-ignore lint/suspicious/noExplicitAny: these are walks over JSON documents of open shape.
export type Json = any;

/** An input may only come to accept more. An output may only come to promise more. */
export type Direction = 'input' | 'output';

export interface Documents {
  before: Json;
  after: Json;
}

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

export function resolve(document: Json, node: Json): Json {
  if (!node?.$ref) return node;
  const path: string[] = node.$ref.split('/').slice(1);
  return resolve(
    document,
    path.reduce((part, key) => part?.[key], document),
  );
}

/** The schema as a list of alternatives, each with at most one type. */
function alternatives(document: Json, node: Json): Json[] {
  const schema = resolve(document, node) ?? {};
  const union = schema.anyOf ?? schema.oneOf ?? (schema.allOf?.length === 1 ? schema.allOf : undefined);
  if (union) return union.flatMap((member: Json) => alternatives(document, member));
  if (schema.allOf) return [Object.assign({}, ...schema.allOf.map((part: Json) => resolve(document, part)))];
  return [schema.type].flat().map((type) => (type === 'null' ? { type } : { ...schema, type }));
}

function valueChanges(wide: Json, narrow: Json, direction: Direction, at: string): string[] {
  const [wideValues, narrowValues] = [wide, narrow].map(
    (schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined),
  );
  const faults: string[] = [];
  // Clients are told to expect new values in an output's enumeration.
  if (
    wideValues &&
    (!narrowValues || (direction === 'input' && narrowValues.some((value: Json) => !wideValues.includes(value))))
  ) {
    faults.push(`${at}: its values changed`);
  }
  for (const key of ['pattern', 'format'])
    if (key in wide && wide[key] !== narrow[key]) faults.push(`${at}: its ${key} changed`);
  for (const key of LOWER_BOUNDS)
    if (key in wide && !(narrow[key] >= wide[key])) faults.push(`${at}: its ${key} changed`);
  for (const key of UPPER_BOUNDS)
    if (key in wide && !(narrow[key] <= wide[key])) faults.push(`${at}: its ${key} changed`);
  return faults;
}

function memberChanges(documents: Documents, before: Json, after: Json, direction: Direction, at: string): string[] {
  const faults = Object.entries(before.properties ?? {}).flatMap(([name, schema]) =>
    after.properties?.[name]
      ? schemaChanges(documents, schema, after.properties[name], direction, `${at}.${name}`)
      : `${at}.${name}: was removed`,
  );
  const [demanding, giving] = direction === 'input' ? [after, before] : [before, after];
  for (const name of demanding.required ?? []) {
    if (!giving.required?.includes(name))
      faults.push(`${at}.${name}: became ${direction === 'input' ? 'required' : 'optional'}`);
  }
  if (direction === 'input' && after.additionalProperties === false && before.additionalProperties !== false) {
    faults.push(`${at}: no longer takes other fields`);
  }
  for (const key of ['items', 'additionalProperties', 'propertyNames']) {
    if (typeof before[key] === 'object' || typeof after[key] === 'object') {
      faults.push(...schemaChanges(documents, before[key] || {}, after[key] || {}, direction, `${at}[]`));
    }
  }
  return faults;
}

/** What a client that was written against `before` could trip over in `after`. */
export function schemaChanges(
  documents: Documents,
  before: Json,
  after: Json,
  direction: Direction,
  at: string,
): string[] {
  const [olds, news] = [alternatives(documents.before, before), alternatives(documents.after, after)];
  const [narrows, wides] = direction === 'input' ? [olds, news] : [news, olds];
  return narrows.flatMap((narrow) => {
    const fitting = wides.filter(
      ({ type }) => type === undefined || type === narrow.type || (type === 'number' && narrow.type === 'integer'),
    );
    const results = fitting.map((wide) => {
      const [old, next] = direction === 'input' ? [narrow, wide] : [wide, narrow];
      return [...valueChanges(wide, narrow, direction, at), ...memberChanges(documents, old, next, direction, at)];
    });
    return results.sort((left, right) => left.length - right.length)[0] ?? `${at}: its type changed`;
  });
}

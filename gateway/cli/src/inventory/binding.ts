import { type Parameter, parameterFault, parameterViolations } from '@fleetglass/contracts';
import type { Entry } from './entries.ts';
import type { HeldComponent, HeldType } from './holdings.ts';
import { differing, own, type Reading, type Settings, type Values } from './settings.ts';

export interface Binding {
  type: string;
  inputs: Values;
}

/**
 * The type and inputs to apply, unless they are those held. `givers` is all that could hand an input down to the
 * component, and is undefined when some of that cannot be read.
 */
export function changedBinding(
  entry: Entry,
  held: HeldComponent | undefined,
  type: HeldType,
  givers: Settings[] | undefined,
  reading: Reading,
): Binding | undefined {
  // Applying replaces every input, and an empty cell must change none.
  const kept = Object.fromEntries(Object.entries(held?.inputs ?? {}).filter(([name]) => own(type.inputs, name)));
  const changed = differing('inputs', entry.maps.inputs, kept, (name) => own(type.inputs, name)?.type, reading);
  if (type.name === held?.type && Object.keys(changed).length === 0) return undefined;

  const inputs = { ...kept, ...changed };
  const isHandedDown = (name: string, parameter: Parameter): boolean =>
    !givers ||
    [type, ...givers].some(({ variables, secrets }: Settings) =>
      parameter.type === 'secret' ? own(secrets, name) : !parameterFault(parameter, own(variables, name)),
    );
  // An input that is in the row and not among the values has been refused already.
  const checked = Object.entries(type.inputs).filter(
    ([name, parameter]) =>
      Object.hasOwn(inputs, name) || !(entry.maps.inputs.has(name) || isHandedDown(name, parameter)),
  );
  for (const { field, message } of parameterViolations(Object.fromEntries(checked), inputs, 'inputs'))
    reading.refuse(`${field} ${message} for the type ${type.name}`);
  return { type: type.name, inputs };
}

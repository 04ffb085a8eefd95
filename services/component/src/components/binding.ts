import {
  ApiError,
  type Parameters,
  type ParameterValues,
  parameterFault,
  parameterViolations,
  resolveInputs,
  type Violation,
} from '@fleetglass/contracts';
import {
  type ComponentEntry,
  componentFacts,
  type Fleet,
  type FleetData,
  type WriteCall,
  type WriteStore,
} from '@fleetglass/runtime';
import { secrets } from '../secrets/table.ts';
import { type TypeRow, types } from '../types/table.ts';
import type { Binding } from './table.ts';

export interface Bound {
  binding: Binding;
  /** As stored, which can be newer than the replica. */
  type: TypeRow | undefined;
  faults: Violation[];
}

/** The required inputs that neither the component nor the cascade fills. */
function missingInputs(data: FleetData, component: ComponentEntry): Violation[] {
  const parameters = data.type(component.type_id)?.inputs ?? {};
  const { values, secretIds } = resolveInputs(parameters, componentFacts(data, component).layers);
  return Object.entries(parameters)
    .filter(([name, { optional }]) => !optional && !Object.hasOwn(values, name) && !Object.hasOwn(secretIds, name))
    .map(([name]) => ({ field: `inputs.${name}`, message: 'is required' }));
}

/** Whether the component's inputs suit its type as `data` has it. */
export function fits(data: FleetData, component: ComponentEntry): boolean {
  const parameters: Parameters = data.type(component.type_id)?.inputs ?? {};
  const suits = (isSecret: boolean, [name, value]: [string, unknown]): boolean => {
    const parameter = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    return (
      parameter !== undefined &&
      (parameter.type === 'secret') === isSecret &&
      (isSecret || !parameterFault(parameter, value))
    );
  };
  return (
    Object.entries(component.plain_inputs).every((input) => suits(false, input)) &&
    Object.entries(component.secret_inputs).every((input) => suits(true, input)) &&
    missingInputs(data, component).length === 0
  );
}

/** Sorts the inputs into their columns. `faults` names those that do not suit the type, and quotes none, as one may be a password. */
export async function bind(
  store: WriteStore,
  typeName: string | null | undefined,
  inputs: ParameterValues = {},
): Promise<Bound> {
  const type = typeof typeName === 'string' ? await store.held(types, 'type', typeName) : undefined;
  const given = Object.fromEntries(Object.entries(type?.inputs ?? {}).filter(([name]) => Object.hasOwn(inputs, name)));
  const faults = parameterViolations(given, inputs, 'inputs');
  const binding: Binding = { type_id: type?.id ?? null, plain_inputs: {}, secret_inputs: {} };
  for (const [name, { type: kind }] of Object.entries(given)) {
    const value = inputs[name] ?? '';
    if (kind !== 'secret') binding.plain_inputs[name] = value;
    else if (typeof value === 'string') {
      const secret = await store.findHeld(secrets, value);
      if (secret) binding.secret_inputs[name] = secret.id;
      else
        faults.push({
          field: `inputs.${name}`,
          message: 'must be the name of a secret. Create one with POST /secrets',
        });
    }
  }
  return { binding, type, faults };
}

/** One 422 for the faults from `bind` and the missing inputs, which show only once the component is in its place. */
export function demandInputs(fleet: Fleet, component: ComponentEntry, { type, faults }: Bound): void {
  const missing = missingInputs({ ...fleet.data, type: () => type }, component).filter(
    ({ field }) => !faults.some((fault) => fault.field === field),
  );
  if (faults.length + missing.length > 0) throw ApiError.onFields('unacceptable', [...missing, ...faults]);
}

/** Every secret that the components have or inherit. */
export function secretsWithin(fleet: Fleet, bound: Iterable<{ id: string }>): string[] {
  const layers = [...bound].flatMap(({ id }) => fleet.facts(id)?.layers ?? []);
  return [...new Set(layers.flatMap(({ secret_ids }) => Object.values(secret_ids)))];
}

/**
 * A secret goes to its component's node, and from there to wherever the type sends it. So choosing the node, holding
 * the node's credential and changing the type all use the secret. `what` completes "… needs secret:read".
 */
export async function demandSecrets({ caller, store }: WriteCall, ids: readonly string[], what: string): Promise<void> {
  const used = await store.unscoped().select(secrets, (sql) => sql`t.id = any(${ids}::uuid[])`);
  const scope = caller.scope('secret:read');
  if (used.every(({ location_id }) => scope.allows({ location_id }))) return;
  throw new ApiError('forbidden', `${what} needs secret:read for every secret that it would hand over.`);
}

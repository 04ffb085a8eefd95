import {
  ApiError,
  type Parameters,
  type ParameterValues,
  parameterViolations,
  type Violation,
} from '@fleetglass/contracts';
import type { WriteCall, WriteStore } from '@fleetglass/runtime';
import { secrets } from '../secrets/table.ts';
import { types } from '../types/table.ts';
import type { Binding } from './table.ts';

export function fits({ plain_inputs, secret_inputs }: Binding, parameters: Parameters): boolean {
  const keptApart = Object.entries(parameters).every(
    ([name, { type }]) => !Object.hasOwn(type === 'secret' ? plain_inputs : secret_inputs, name),
  );
  return keptApart && parameterViolations(parameters, { ...plain_inputs, ...secret_inputs }, 'inputs').length === 0;
}

/** Checks the inputs against the type. The 422 names every input at fault, and quotes none, as one may be a password. */
export async function bind(
  store: WriteStore,
  typeName: string | null | undefined,
  inputs: ParameterValues = {},
): Promise<Binding> {
  const type = typeof typeName === 'string' ? await store.held(types, 'type', typeName) : undefined;
  const parameters = type?.inputs ?? {};
  const violations: Violation[] = parameterViolations(parameters, inputs, 'inputs');
  const binding: Binding = { type_id: type?.id ?? null, plain_inputs: {}, secret_inputs: {} };
  for (const [name, value] of Object.entries(inputs)) {
    if (parameters[name]?.type !== 'secret') binding.plain_inputs[name] = value;
    else if (typeof value === 'string') {
      const secret = await store.findHeld(secrets, value);
      if (secret) binding.secret_inputs[name] = secret.id;
      else
        violations.push({
          field: `inputs.${name}`,
          message: 'must be the name of a secret. Create one with POST /secrets',
        });
    }
  }
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations);
  return binding;
}

/**
 * A secret goes to its component's node, and from there to wherever the type sends it. So choosing the node, holding
 * the node's credential and changing the type all use the secret. `what` completes "… needs secret:read".
 */
export async function demandSecretsOf({ caller, store }: WriteCall, bindings: Binding[], what: string): Promise<void> {
  const ids = bindings.flatMap(({ secret_inputs }) => Object.values(secret_inputs));
  const used = await store.unscoped().select(secrets, (sql) => sql`t.id = any(${ids}::uuid[])`);
  const scope = caller.scope('secret:read');
  if (used.every(({ location_id }) => scope.allows({ location_id }))) return;
  throw new ApiError('forbidden', `${what} needs secret:read for every secret that it would hand over.`);
}

import { type Parameters, type ParameterValues, parameterFault } from '../edge/parameters.ts';

export interface Settings {
  labels: Record<string, string>;
  variables: ParameterValues;
  secret_ids: Record<string, string>;
}

export type SettingKind = keyof Settings;

/** From the least specific to the most. `input` is what was applied to the component with its type. */
export const layerSources = ['type', 'tenant', 'location', 'system', 'group', 'component', 'input'] as const;

export interface Layer extends Settings {
  source: (typeof layerSources)[number];
  id: string;
  name: string;
}

function isEmpty(map: object): boolean {
  for (const _ in map) return false;
  return true;
}

/** The winning values. Layers come least specific first. The result may be one layer's own map, so never change it. */
export function winners<Kind extends SettingKind>(layers: readonly Layer[], kind: Kind): Settings[Kind] {
  let merged: Settings[Kind] | undefined;
  for (const layer of layers) if (!isEmpty(layer[kind])) merged = merged ? { ...merged, ...layer[kind] } : layer[kind];
  return merged ?? layers[0]?.[kind] ?? {};
}

/** The layers that set the key: the winner first, and then those that it shadows. */
export function contenders(layers: readonly Layer[], kind: SettingKind, key: string): Layer[] {
  return layers.filter((layer) => Object.hasOwn(layer[kind], key)).reverse();
}

/**
 * Fills a type's inputs: each from the variable, or the secret, of its name. A variable can serve several types, so a
 * value that does not fit this input is passed over for the next.
 */
export function resolveInputs(
  parameters: Parameters,
  layers: readonly Layer[],
): { values: ParameterValues; secretIds: Record<string, string> } {
  const resolved: ReturnType<typeof resolveInputs> = { values: {}, secretIds: {} };
  for (const [name, parameter] of Object.entries(parameters)) {
    if (parameter.type === 'secret') {
      const id = contenders(layers, 'secret_ids', name)[0]?.secret_ids[name];
      if (id !== undefined) resolved.secretIds[name] = id;
      continue;
    }
    const value = contenders(layers, 'variables', name)
      .map(({ variables }) => variables[name])
      .find((candidate) => parameterFault(parameter, candidate) === undefined);
    if (value !== undefined) resolved.values[name] = value;
  }
  return resolved;
}

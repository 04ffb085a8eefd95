import {
  contenders,
  type Layer,
  type Parameters,
  type ParameterValue,
  parameterFault,
  type SettingKind,
} from '@fleetglass/contracts';

export const explainedKinds = ['variable', 'label', 'secret', 'input'] as const;
type Kind = (typeof explainedKinds)[number];

export const HIDDEN = 'hidden';

export interface Cascade {
  layers: readonly Layer[];
  /** Of the component's type. */
  inputs: Parameters;
  canRead(layer: Layer): boolean;
  secretName(id: string): string | undefined;
}

type Contender = { source: Layer['source']; source_name: string; value: ParameterValue | null };

export type Explanation = {
  kind: Kind;
  key: string;
  value: ParameterValue | null;
  source: Layer['source'] | typeof HIDDEN | null;
  source_name: string | null;
  /** Most specific first. */
  shadowed: Contender[];
  /** More specific than the winner, but unfit for the input. */
  passed_over: Contender[];
};

const settingKinds = { variable: 'variables', label: 'labels', secret: 'secret_ids' } as const;

function explainKey(
  { layers, canRead, secretName }: Cascade,
  kind: Kind,
  setting: SettingKind,
  key: string,
  fits: (value: unknown) => boolean = () => true,
): Explanation {
  const all = contenders(layers, setting, key);
  const found = all.findIndex((layer) => fits(layer[setting][key]));
  const place = found < 0 ? all.length : found;
  const describe = (layer: Layer): Contender => {
    const held = layer[setting][key];
    const value = setting === 'secret_ids' ? secretName(String(held)) : held;
    return { source: layer.source, source_name: layer.name, value: value ?? null };
  };
  const losers = {
    shadowed: all
      .slice(place + 1)
      .filter(canRead)
      .map(describe),
    passed_over: all.slice(0, place).filter(canRead).map(describe),
  };
  const winner = all[place];
  if (!winner) return { kind, key, value: null, source: null, source_name: null, ...losers };
  if (canRead(winner)) return { kind, key, ...describe(winner), ...losers };
  // The value acts on a component that the caller reads. A secret's name is no such value: it belongs to its source.
  const value = setting === 'secret_ids' ? null : describe(winner).value;
  return { kind, key, value, source: HIDDEN, source_name: null, ...losers };
}

/** Every key that the cascade gives a component. Of a source that cannot be read, only a winning value shows. */
export function* explain(cascade: Cascade): Generator<Explanation> {
  for (const kind of explainedKinds.filter((one) => one !== 'input')) {
    const setting = settingKinds[kind];
    for (const key of new Set(cascade.layers.flatMap((layer) => Object.keys(layer[setting]))))
      yield explainKey(cascade, kind, setting, key);
  }
  for (const [name, input] of Object.entries(cascade.inputs)) {
    yield input.type === 'secret'
      ? explainKey(cascade, 'input', 'secret_ids', name)
      : explainKey(cascade, 'input', 'variables', name, (value) => parameterFault(input, value) === undefined);
  }
}

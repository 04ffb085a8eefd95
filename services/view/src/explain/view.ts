import { type Layer, layerSources, Reference, secretReplica, text, Value } from '@fleetglass/contracts';
import { type Caller, placeOf, type ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import { computedView, type ViewSpec } from '../views/declaration.ts';
import { keyed } from '../views/keyed.ts';
import { explain, explainedKinds, HIDDEN } from './explanation.ts';

const Kind = z.enum(explainedKinds);
const Contenders = z.array(z.object({ source: z.string(), source_name: z.string(), value: Value.nullable() }));

const readsTypes = (caller: Caller): boolean => !caller.scope('component_type:read').isEmpty;

function canRead(caller: Caller, { source, id }: Layer): boolean {
  if (source === 'type') return readsTypes(caller);
  if (source === 'tenant') return caller.scope('defaults:read').isWholeTenant;
  const kind = source === 'input' ? 'component' : source;
  return caller.scope(`${kind}:read`).allows(placeOf(kind, id));
}

export function explainView({ fleet, model }: ServiceContext): ViewSpec {
  const secrets = model.of(secretReplica);
  return computedView({
    name: 'explain',
    summary: "Where each of a component's variables, labels, secrets and inputs comes from, and what it shadows",
    columns: z.object({
      kind: Kind,
      key: z.string(),
      value: Value.nullable(),
      source: z.enum([...layerSources, HIDDEN]).nullable(),
      source_name: z.string().nullable(),
      shadowed: Contenders,
      passed_over: Contenders,
    }),
    order: 'kind, key',
    parameters: z.strictObject({ component: Reference, kind: Kind.optional(), key: text(256).min(1).optional() }),
    permissions: ['component:read'],
    rows({ component: reference, kind, key }, { caller, scope }) {
      const component = fleet.components.find(caller.tenantId, reference);
      if (!component || !scope.allows({ component_id: component.id })) return [];
      const layers = fleet.facts(component.id)?.layers ?? [];
      const readable = new Set(layers.filter((layer) => canRead(caller, layer)));
      const rows = explain({
        layers,
        inputs: (readsTypes(caller) && fleet.data.type(component.type_id)?.inputs) || {},
        canRead: (layer) => readable.has(layer),
        secretName: (id) => secrets.get(id)?.name,
      }).filter((row) => row.kind === (kind ?? row.kind) && row.key === (key ?? row.key));
      return keyed([...rows], (row) => `${row.kind} ${row.key}`);
    },
    // All else that it reads also decides access.
    watch: (signal) => secrets.onChange(signal),
  });
}

import {
  componentReplica,
  componentTypeReplica,
  DRIFT_KEY,
  datapointOf,
  differs,
  type EntryOf,
  Id,
  Key,
  nodeReplica,
  Reference,
  Time,
  Value,
} from '@fleetglass/contracts';
import type { Model, ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import type { LatestRow } from '../latest/view.ts';
import type { Source } from '../mirror/source.ts';
import { type ComputedView, computedView, type KeyedRow } from '../views/declaration.ts';

type Component = EntryOf<typeof componentReplica>;

const Status = z.enum(['drifting', 'matching', 'unknown']);

function rowsOf(model: Model, component: Component, latest: readonly LatestRow[]): KeyedRow[] {
  const type = model.of(componentTypeReplica).get(component.type_id);
  const node = model.of(nodeReplica).get(component.node_id);
  return Object.entries(component.desired).map(([key, desired]) => {
    const { tolerance, set } = datapointOf(type, key) ?? {};
    const reported = latest.find((row) => row.key === key && row.instance === null);
    const verdict = latest.find((row) => row.key === DRIFT_KEY && row.instance === key);
    const isDrifting = reported && differs(desired, reported.value, tolerance);
    return {
      rowKey: `${component.id}/${key}`,
      component: component.name,
      key,
      desired,
      reported: reported?.value ?? null,
      status: reported ? (isDrifting ? 'drifting' : 'matching') : 'unknown',
      // The derived series trails by a moment.
      since: reported && verdict && verdict.value === isDrifting ? verdict.ts : null,
      enforceable: set !== undefined && node !== undefined && node.status !== 'revoked',
      component_id: component.id,
    };
  });
}

export function driftView({ model }: ServiceContext, latest: Source<LatestRow>): ComputedView {
  const components = model.of(componentReplica);
  const desiringIn = components.index(({ tenant_id, desired }) => (Object.keys(desired).length > 0 ? [tenant_id] : []));
  return computedView({
    name: 'drift',
    summary: 'The desired values that differ from what is reported',
    columns: z.object({
      component: z.string(),
      key: z.string(),
      desired: Value,
      reported: Value.nullable(),
      status: Status,
      since: Time.nullable(),
      enforceable: z.boolean(),
      component_id: Id,
    }),
    order: 'component, key',
    parameters: z.strictObject({
      component: Reference.optional(),
      key: Key.optional(),
      status: z.enum([...Status.options, 'any']).default('drifting'),
    }),
    permissions: ['component:read', 'metric:read', 'state:read'],
    settle: ({ component }, { caller }) =>
      latest.settle(component === undefined ? undefined : components.find(caller.tenantId, component)?.id),
    watch: (signal) => latest.watch(signal),
    *rows({ component: named, key, status }, { caller: { tenantId }, scope }) {
      for (const component of named === undefined ? desiringIn(tenantId) : [components.find(tenantId, named)]) {
        if (!component || !scope.allows({ component_id: component.id })) continue;
        const samples = [...latest.mirror.ofOwners([component.id])].filter(({ isGone }) => !isGone);
        for (const row of rowsOf(model, component, samples))
          if ((key === undefined || row.key === key) && (status === 'any' || row.status === status)) yield row;
      }
    },
  });
}

import {
  Bucket,
  Instance,
  Key,
  MAX_HISTORY_POINTS,
  Reference,
  spanFields,
  viewFeedOperations,
} from '@fleetglass/contracts';
import { delegate, replicaOf, type ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import { RUN } from '../views/computing.ts';
import { computedView, type ViewSpec } from '../views/declaration.ts';
import { keyed } from '../views/keyed.ts';
import { onlyOne, refuseBackwardSpan } from '../views/parameters.ts';

export function historyView(context: ServiceContext): ViewSpec {
  const permissions = ['metric:read'];
  return computedView({
    name: 'history',
    summary: 'The numbers of one series, downsampled without losing their extremes',
    columns: Bucket,
    order: 'ts',
    parameters: z.strictObject({
      component: Reference.optional(),
      system: Reference.optional(),
      key: Key,
      instance: Instance.optional(),
      ...spanFields,
      points: z.int().min(1).max(MAX_HISTORY_POINTS).default(500),
    }),
    permissions,
    async rows({ component, system, ...series }, { caller, scope }) {
      const [kind, reference] = onlyOne({ component, system });
      refuseBackwardSpan(series);
      const owner = replicaOf(context.model, kind).find(caller.tenantId, reference);
      if (!owner || !scope.allows({ component_id: owner.id })) return [];
      const input = { ...series, owner_id: owner.id, on_behalf: delegate(context, caller, RUN, permissions) };
      return keyed((await context.bus.call(viewFeedOperations.downsample, input)).buckets, ({ ts }) => ts);
    },
  });
}

import { RuleStats, spanFields, viewFeedOperations } from '@fleetglass/contracts';
import { delegate, type ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import { RUN } from '../views/computing.ts';
import { computedView, type ViewSpec } from '../views/declaration.ts';
import { keyed } from '../views/keyed.ts';
import { refuseBackwardSpan } from '../views/parameters.ts';

export function alarmStatsView(context: ServiceContext): ViewSpec {
  const permissions = ['alarm:read'];
  return computedView({
    name: 'alarm-stats',
    summary: 'The noisiest rules, and how long their alarms took to acknowledge and to resolve',
    columns: RuleStats,
    order: 'alarms desc, rule',
    parameters: z.strictObject(spanFields),
    permissions,
    async rows(span, { caller }) {
      refuseBackwardSpan(span);
      const input = { ...span, on_behalf: delegate(context, caller, RUN, permissions) };
      const pages = await Array.fromAsync(context.bus.pages(viewFeedOperations.alarmStats, input));
      return keyed(pages.flat(), ({ source, rule }) => `${source} ${rule}`);
    },
  });
}

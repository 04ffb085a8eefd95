import { fieldTypesOf, RuleStats, viewFeedOperations } from '@fleetglass/contracts';
import { type Handler, onBehalf, type ServiceContext } from '@fleetglass/runtime';
import { alarmTable } from './store.ts';

const fields = fieldTypesOf(RuleStats);

export function statsHandler(context: ServiceContext): Handler {
  return onBehalf(context, viewFeedOperations.alarmStats, ({ from, to, ...page }, { store, pageTokens }) =>
    store.listQuery<RuleStats>(
      'alarm:read',
      alarmTable.placement,
      (sql, visible) => ({
        // A device's clock can put an opening after its acknowledgement, which counts as no time.
        rows: sql`
          select rule, source, count(*) as alarms, count(*) filter (where status = 'open') as open,
            count(to_ack) as acked, count(to_resolve) as resolved, count(distinct component_id) as components,
            avg(to_ack) as mean_seconds_to_ack,
            percentile_cont(0.5) within group (order by to_ack) as median_seconds_to_ack,
            avg(to_resolve) as mean_seconds_to_resolve,
            percentile_cont(0.5) within group (order by to_resolve) as median_seconds_to_resolve
          from alarms t cross join lateral (
            select extract(epoch from acked_at - least(opened_at, acked_at))::float8 as to_ack,
              extract(epoch from resolved_at - opened_at)::float8 as to_resolve
          ) taken
          where ${visible} ${from ? sql`and opened_at >= ${new Date(from)}` : sql``}
            ${to ? sql`and opened_at <= ${new Date(to)}` : sql``}
          group by rule, source`,
        fields,
        defaultOrder: 'rule',
        key: ['rule', 'source'],
      }),
      page,
      pageTokens,
    ),
  );
}

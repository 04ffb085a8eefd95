import { fieldTypesOf, RuleStats, viewFeedOperations } from '@fleetglass/contracts';
import {
  type DelegatedCall,
  type Fragment,
  type Handler,
  onBehalf,
  type Placement,
  type ServiceContext,
  type Sql,
} from '@fleetglass/runtime';
import { alarmTable } from './store.ts';

const fields = fieldTypesOf(RuleStats);

/** Above this many components, sending them all to the database costs more than the statistics do. */
const WIDE_SCOPE = 5000;

/** The alarms' placement, with a wide scope cut down to the components that have an alarm in the span. */
async function placementFor(
  { store, scope }: DelegatedCall,
  inSpan: (sql: Sql) => Fragment,
): Promise<Pick<Placement<never>, 'readable'>> {
  const readable = scope('alarm:read');
  if (readable.componentIds().length < WIDE_SCOPE) return alarmTable.placement;
  const [found] = await store.query<{ ids: string | null }>(
    'alarm:read',
    { readable: (sql) => sql`true` },
    (sql, inTenant) => sql`
      select string_agg(component_id::text, ',') as ids
      from (select distinct component_id from alarms t where ${inTenant} ${inSpan(sql)}) owners`,
  );
  const ids = found?.ids?.split(',').filter((component_id) => readable.allows({ component_id })) ?? [];
  return { readable: (sql) => alarmTable.placement.readable(sql, { ...readable, componentIds: () => ids }) };
}

export function statsHandler(context: ServiceContext): Handler {
  return onBehalf(context, viewFeedOperations.alarmStats, async ({ from, to, ...page }, call) => {
    const inSpan = (sql: Sql): Fragment =>
      sql`${from ? sql`and opened_at >= ${new Date(from)}` : sql``} ${to ? sql`and opened_at <= ${new Date(to)}` : sql``}`;
    return call.store.listQuery<RuleStats>(
      'alarm:read',
      await placementFor(call, inSpan),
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
          where ${visible} ${inSpan(sql)}
          group by rule, source`,
        fields,
        defaultOrder: 'rule',
        key: ['rule', 'source'],
      }),
      page,
      call.pageTokens,
    );
  });
}

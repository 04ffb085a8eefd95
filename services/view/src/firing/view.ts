import { Alarm, Reference, recordStream } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import { KEEP_GONE_MS, type Mirror } from '../mirror/mirror.ts';
import { Row } from '../mirror/row.ts';
import { Source } from '../mirror/source.ts';
import type { ViewSpec } from '../views/declaration.ts';
import { ALARMS, alarmsSince, type StoredAlarm } from './store.ts';

const { id, rule, component, key, instance, severity, message, value, opened_at, acked_at, acked_by } = Alarm.shape;
const { component_id, system, node, source, labels } = Alarm.shape;
const ofRaised = { node, source, labels };
const fromAlarm = { id, rule, key, instance, severity, message, value, opened_at, acked_at, acked_by };
const Copied = z.object({ ...fromAlarm, ...ofRaised });

function apply(mirror: Mirror, { tenant_id, is_open, revision, alarm }: StoredAlarm): void {
  const row = mirror.get(alarm.id) ?? new Row(alarm.id, tenant_id, alarm.component_id, 0, alarm.node_id);
  mirror.revisions[0] = Math.max(mirror.revisions[0] ?? 0, revision);
  if (row.revision === revision) return;
  if (is_open) mirror.put(Object.assign(row, Copied.parse(alarm)), revision, true);
  else mirror.remove(row, revision);
}

export function firingNowView(context: ServiceContext): ViewSpec {
  let loadedAtMs = 0;
  const load = async (mirror: Mirror): Promise<void> => {
    const startedMs = Date.now();
    // After this long, an alarm may have resolved and been pruned unseen.
    const isStale = startedMs - loadedAtMs > KEEP_GONE_MS / 2;
    const stored = await alarmsSince(context.unscoped.sql, isStale ? 0 : (mirror.revisions[0] ?? 0));
    for (const alarm of stored) apply(mirror, alarm);
    if (isStale) {
      const ids = new Set(stored.map(({ alarm }) => alarm.id));
      for (const row of mirror.all()) if (!ids.has(row.rowKey)) mirror.remove(row, row.revision);
    }
    loadedAtMs = startedMs;
  };
  return {
    name: 'firing-now',
    summary: 'The open alarms, worst first',
    source: new Source(context, { name: ALARMS, stream: recordStream, laneOf: () => 0, load }),
    columns: z.object({ id, rule, component }).extend({ ...fromAlarm, component_id, ...ofRaised, system }),
    order: 'severity desc, opened_at desc',
    parameters: z.strictObject({
      component: Reference.optional(),
      system: Reference.optional(),
      rule: rule.optional(),
      severity: severity.optional(),
    }),
    permissions: ['alarm:read'],
    permissionOf: () => 'alarm:read',
  };
}

import { isDeepStrictEqual } from 'node:util';
import type { AuditEntry, TimelineEntry } from '@fleetglass/contracts';
import type { Fleet } from '@fleetglass/runtime';

export type LoggedChange = AuditEntry & { is_audited: boolean };

const BOOKKEEPING = ['version', 'updated_at'];

const textOf = (value: unknown): string | null => (typeof value === 'string' ? value : null);

function changesOf({ before, after }: AuditEntry): TimelineEntry['changes'] {
  if (!before || !after) return null;
  const changed = Object.keys(after).filter(
    (field) => !BOOKKEEPING.includes(field) && !isDeepStrictEqual(before[field], after[field]),
  );
  return Object.fromEntries(changed.map((field) => [field, { before: before[field] ?? null, after: after[field] }]));
}

/**
 * Without `audit:read`, an entry says that something happened, and adds only what reading its resource would tell:
 * present names, an alarm's message and who acknowledged it, and the status of an alarm or an action.
 */
export function tell(change: LoggedChange, fleet: Fleet): TimelineEntry {
  const { id, at, resource, resource_id, event, correlation_id, is_audited } = change;
  const state = change.after ?? change.before ?? {};
  const isWork = resource === 'alarm' || resource === 'action';
  const present = [fleet.components, fleet.systems, fleet.locations, fleet.groups, fleet.nodes]
    .map((replica) => replica.get(resource_id)?.name)
    .find(Boolean);
  const acknowledger = resource === 'alarm' && event === 'acked' ? textOf(state.acked_by) : null;
  const ownName = is_audited ? textOf(state.name) : (present ?? null);
  const name = isWork ? textOf(state.command ?? state.rule ?? state.kind) : ownName;
  return {
    at,
    resource,
    event,
    name,
    component: isWork ? textOf(state.component) : null,
    status: isWork ? textOf(state.status) : null,
    message: resource === 'alarm' ? textOf(state.message) : null,
    actor: is_audited ? change.actor : acknowledger,
    operation: is_audited ? change.operation : null,
    changes: is_audited ? changesOf(change) : null,
    resource_id,
    correlation_id,
    id,
  };
}

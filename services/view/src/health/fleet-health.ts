import { Id, Reference, Time } from '@fleetglass/contracts';
import { z } from 'zod';
import { type ComputedView, computedView, type KeyedRow } from '../views/declaration.ts';
import type { Outlook } from './outlook.ts';
import { byName } from './ranking.ts';
import type { HealthSource } from './source.ts';
import { HEALTHS, Health, KINDS, Kind, shown } from './state.ts';
import { type Subject, subjectsIn } from './subjects.ts';
import { timeOf } from './target.ts';

const Parameters = z.strictObject({
  kind: Kind.optional(),
  health: Health.optional(),
  parent: Reference.optional(),
  name: Reference.optional(),
});
type Parameters = z.output<typeof Parameters>;

/** The few that the parameters name, or undefined for the whole fleet. */
function namedBy(outlook: Outlook, { parent, name }: Parameters): Subject[] | undefined {
  const parentId = parent && outlook.find('location', parent)?.id;
  if (parent && !parentId) return [];
  if (!name) return parentId ? subjectsIn(outlook.fleet, parentId).sort(byName) : undefined;
  const named = KINDS.flatMap((kind) => outlook.find(kind, name) ?? []);
  return named.filter((subject) => !parentId || subject.parentId === parentId);
}

function rowOf(outlook: Outlook, { kind, id, name, parentId }: Subject): KeyedRow {
  const state = outlook.stateOf(id);
  return {
    rowKey: id,
    kind,
    name,
    health: shown(state),
    since: timeOf(state.sinceMs),
    parent: outlook.subject(parentId)?.name ?? null,
    alarms: state.alarms.length,
    ...state.counts,
    id,
  };
}

export function* fleetHealthRows(outlook: Outlook, parameters: Parameters): Generator<KeyedRow> {
  const named = namedBy(outlook, parameters);
  for (const health of parameters.health ? [parameters.health] : HEALTHS.toReversed()) {
    for (const kind of parameters.kind ? [parameters.kind] : KINDS) {
      const subjects = named?.filter((one) => one.kind === kind && shown(outlook.stateOf(one.id)) === health);
      for (const subject of subjects ?? outlook.list(kind, health)) yield rowOf(outlook, subject);
    }
  }
}

export function fleetHealthView({ permissions, settle, watch, outlook }: HealthSource): ComputedView {
  const count = z.int();
  return computedView({
    name: 'fleet-health',
    summary: 'The health of locations, systems and components, worst first',
    columns: z.object({
      kind: Kind,
      name: z.string(),
      health: Health,
      since: Time.nullable(),
      parent: z.string().nullable(),
      alarms: count,
      outage: count,
      degraded: count,
      unknown: count,
      healthy: count,
      id: Id,
    }),
    order: 'health desc, kind, name',
    isOrdered: true,
    parameters: Parameters,
    permissions,
    settle,
    watch,
    rows: (parameters, call) => fleetHealthRows(outlook(call), parameters),
  });
}

import { ApiError, Id, Time } from '@fleetglass/contracts';
import type { Sql } from '@fleetglass/runtime';
import { z } from 'zod';
import { type ComputedView, computedView } from '../views/declaration.ts';
import type { HealthSource } from './source.ts';
import { timeInStates } from './spells.ts';
import { CAUSES, Health, Kind } from './state.ts';
import { type StoredTransition, transitionsAround } from './store.ts';
import { historyOf, TargetAndPeriod, timeOf } from './target.ts';

const MAX_TRANSITIONS = 100_000;

async function readPeriod(sql: Sql, id: string, fromMs: number, toMs: number): Promise<StoredTransition[]> {
  const transitions = await transitionsAround(sql, id, { fromMs, toMs }, MAX_TRANSITIONS + 1);
  if (transitions.length <= MAX_TRANSITIONS) return transitions;
  throw ApiError.onField(
    'invalid_input',
    'from',
    `gives over ${MAX_TRANSITIONS} transitions. Ask for a shorter period`,
  );
}

export function uptimeView({ permissions, settle, outlook }: HealthSource, sql: Sql): ComputedView {
  const ms = z.int();
  return computedView({
    name: 'uptime',
    summary: 'How long a location, system or component was in each state',
    columns: z.object({
      kind: Kind,
      name: z.string(),
      from: Time,
      to: Time,
      healthy_ms: ms,
      degraded_ms: ms,
      outage_ms: ms,
      unknown_ms: ms,
      availability: z.number().nullable(),
    }),
    order: 'name',
    parameters: TargetAndPeriod,
    permissions,
    settle,
    async rows(parameters, call) {
      const nowMs = Date.now();
      const { subject, fromMs, ...asked } = historyOf(outlook(call), parameters, nowMs);
      const toMs = Math.max(fromMs, Math.min(asked.toMs, nowMs));
      const spent = timeInStates(await readPeriod(sql, subject.id, fromMs, toMs), fromMs, toMs);
      const knownMs = toMs - fromMs - spent.unknown;
      const row = {
        ...subject,
        ...Object.fromEntries(Object.entries(spent).map(([health, spentMs]) => [`${health}_ms`, spentMs])),
        rowKey: subject.id,
        from: timeOf(fromMs),
        to: timeOf(toMs),
        availability: knownMs > 0 ? (knownMs - spent.outage) / knownMs : null,
      };
      return [row];
    },
  });
}

export function transitionsView(source: HealthSource, sql: Sql): ComputedView {
  return computedView({
    name: 'health-transitions',
    summary: 'When and why the health of a location, system or component changed',
    columns: z.object({
      at: Time,
      health: Health,
      cause: z.enum(CAUSES),
      origin: z.string().nullable(),
      alarm_id: Id.nullable(),
    }),
    order: 'at',
    parameters: TargetAndPeriod,
    permissions: source.permissions,
    settle: source.settle,
    async rows(parameters, call) {
      const [outlook, nodes] = [source.outlook(call), call.caller.scope('node:read')];
      const { subject, fromMs, toMs } = historyOf(outlook, parameters, Date.now());
      const transitions = await readPeriod(sql, subject.id, fromMs, toMs);
      return transitions
        .filter(({ atMs }) => atMs >= fromMs && atMs <= toMs)
        .map(({ atMs, health, cause, origin_id, alarm_id }, index) => {
          const origin = outlook.subject(origin_id);
          const seesNode = nodes.allows({ node_id: outlook.fleet.components.get(origin_id)?.node_id });
          return {
            // Not the stored number, whose gaps would tell how much happens elsewhere.
            rowKey: String(index).padStart(6, '0'),
            at: timeOf(atMs),
            health,
            cause: cause.startsWith('node_') && !seesNode ? 'silent' : cause,
            origin: origin?.name,
            alarm_id: origin && alarm_id,
          };
        });
    },
  });
}

import { Id, Severity, Time } from '@fleetglass/contracts';
import { z } from 'zod';
import { type ComputedView, computedView } from '../views/declaration.ts';
import { causesOf } from './causes.ts';
import type { HealthSource } from './source.ts';
import { Health, SILENCES } from './state.ts';
import { Target, targetOf } from './target.ts';

export function whyView(source: HealthSource): ComputedView {
  const { permissions, settle, watch } = source;
  const text = z.string().nullable();
  return computedView({
    name: 'why',
    summary: 'The chains from a location, system or component down to what causes its state',
    columns: z.object({
      chain: z.string(),
      location: text,
      system: text,
      role: text,
      component: text,
      health: Health,
      cause: z.enum(['alarm', ...SILENCES, 'too_few_members', 'empty']),
      since: Time.nullable(),
      rule: text,
      severity: Severity.nullable(),
      message: text,
      node: text,
      alarm_id: Id.nullable(),
    }),
    order: 'chain',
    isOrdered: true,
    parameters: Target,
    permissions,
    settle,
    watch,
    rows(parameters, call) {
      const [outlook, nodes] = [source.outlook(call), call.caller.scope('node:read')];
      return causesOf({ outlook, seesNode: (node_id) => nodes.allows({ node_id }) }, targetOf(outlook, parameters));
    },
  });
}

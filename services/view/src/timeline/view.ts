import {
  ApiError,
  Id,
  isId,
  Reference,
  recordedResources,
  spanFields,
  TimelineEntry,
  text,
  viewFeedOperations,
} from '@fleetglass/contracts';
import { delegate, replicaOf, type ServiceContext } from '@fleetglass/runtime';
import { z } from 'zod';
import { onRecordWith } from '../live/records.ts';
import { RUN } from '../views/computing.ts';
import { computedView, type ViewSpec } from '../views/declaration.ts';
import { keyed } from '../views/keyed.ts';
import { onlyOne, refuseBackwardSpan } from '../views/parameters.ts';

const MAX_ENTRIES = 10_000;
const LOOK_EVERY_MS = 10_000;

const Parameters = z.strictObject({
  alarm: Id.optional(),
  component: Reference.optional(),
  system: Reference.optional(),
  correlation_id: text(256).min(1).optional(),
  ...spanFields,
});

const delegated = [RUN, 'audit:read', ...recordedResources.map(({ name }) => `${name}:read`)];

/** Undefined for a name that nothing has. What has been deleted can still be asked for by its id. */
function topicOf(
  { model }: ServiceContext,
  tenantId: string,
  { alarm, component, system, correlation_id }: z.output<typeof Parameters>,
): { about: 'alarm' | 'component' | 'correlation_id'; subject: string } | undefined {
  const [about, reference] = onlyOne({ alarm, component, system, correlation_id });
  if (about === 'correlation_id') return { about, subject: reference };
  if (about === 'alarm') return { about, subject: reference.toLowerCase() };
  const id = replicaOf(model, about).find(tenantId, reference)?.id ?? reference.toLowerCase();
  return isId(id) ? { about: 'component', subject: id } : undefined;
}

export function timelineView(context: ServiceContext): ViewSpec {
  return computedView({
    name: 'timeline',
    summary: 'What happened to one alarm, component or system, or under one correlation id, in order',
    columns: TimelineEntry,
    order: 'at',
    parameters: Parameters,
    permissions: [],
    async rows(parameters, { caller }) {
      refuseBackwardSpan(parameters);
      const topic = topicOf(context, caller.tenantId, parameters);
      if (!topic) return [];
      const { from, to } = parameters;
      const input = { ...topic, from, to, on_behalf: delegate(context, caller, RUN, delegated) };
      const entries: TimelineEntry[] = [];
      for await (const page of context.bus.pages(viewFeedOperations.timeline, input)) {
        if (entries.push(...page) > MAX_ENTRIES)
          throw ApiError.onField('invalid_input', 'from', `there are over ${MAX_ENTRIES} entries. Narrow from and to`);
      }
      return keyed(entries, ({ id }) => id);
    },
    watch(signal, parameters, { caller: { tenantId } }) {
      const topic = topicOf(context, tenantId, parameters);
      const stop = topic && onRecordWith(context, { tenantId, resource: '*', text: topic.subject }, signal);
      const timer = setInterval(signal, LOOK_EVERY_MS);
      return () => {
        clearInterval(timer);
        stop?.();
      };
    },
  });
}

import { ApiError, type componentReplica, componentTypeReplica, type EntryOf } from '@fleetglass/contracts';
import type { ServiceContext, WriteCall } from '@fleetglass/runtime';
import { actionTable } from '../actions/store.ts';
import { nodeToCommand } from '../commands/accept.ts';
import { nextStep } from './decide.ts';
import { goalsOf } from './plan.ts';
import { fetchReported } from './reported.ts';
import { type EnforcementRow, enforcementTable } from './store.ts';

const MAX_UNFINISHED = 10;

interface Order {
  keys: string[] | null;
  ttl_ms: number;
  retry_of: string | null;
}

/** Stores an enforcement with what is desired now, which is all that it will ever send. The runner takes it from there. */
export async function acceptEnforcement(
  context: ServiceContext,
  { store, caller, correlationId, trace }: WriteCall,
  component: EntryOf<typeof componentReplica>,
  { keys, ...order }: Order,
): Promise<EnforcementRow> {
  const { id: component_id, name, type_id } = component;
  for (const permission of ['component:enforce', 'component:command']) caller.demand(permission, { component_id });
  const wanted = (keys ?? Object.keys(component.desired)).map((key) => ({ component_id, key }));
  const reported = (await fetchReported(context, wanted))(component_id);
  const goals = goalsOf(component, context.model.of(componentTypeReplica).get(type_id), keys ?? undefined, reported);
  const step = nextStep(goals, [], reported, Date.now());
  if (step.do === 'send') nodeToCommand(context.model, component);

  // Held until the commit, so a component's enforcements take their positions in the order that they become visible.
  await store.serialize(`enforcements of ${component_id}`);
  const ahead = await store
    .unscoped()
    .select(
      actionTable,
      (sql) => sql`t.component_id = ${component_id} and t.kind = 'enforce' and t.finished_at is null`,
    );
  if (ahead.length >= MAX_UNFINISHED) {
    const detail = `${name} already has ${MAX_UNFINISHED} unfinished enforcements, which is the limit.`;
    throw new ApiError('overloaded', detail, { retry_after_seconds: 5 });
  }

  const isNeedless = step.do === 'end' && ahead.length === 0;
  return store.insert(enforcementTable, {
    ...order,
    ...(isNeedless
      ? { status: 'done', finished_at: new Date().toISOString(), result: step.result }
      : { status: 'queued' }),
    kind: 'enforce',
    attempts: 0,
    component: name,
    component_id,
    expires_at: new Date(Date.now() + order.ttl_ms).toISOString(),
    plan: { goals, keys, type_id, actor: { id: caller.principal.id, name: caller.principal.name } },
    cause: { correlationId, trace },
  });
}

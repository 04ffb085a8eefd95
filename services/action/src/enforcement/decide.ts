import { differs, durationMs } from '@fleetglass/contracts';
import type { ActionRow, Failure } from '../actions/store.ts';
import type { Goal, Reported } from './plan.ts';

export type Child = Pick<ActionRow, 'status' | 'command' | 'created_at' | 'finished_at' | 'error'> & {
  sets_key: string;
};

export type Outcome = Record<'confirmed' | 'differing' | 'unknown', string[]>;

export type Step = { do: 'wait' } | { do: 'send'; goal: Goal } | { do: 'end'; result: Outcome; error: Failure | null };

/** What an enforcement does next. `reported` must count every sample that was accepted before `nowMs`. */
export function nextStep(goals: readonly Goal[], children: readonly Child[], reported: Reported, nowMs: number): Step {
  if (children.some(({ finished_at }) => !finished_at)) return { do: 'wait' };
  const standings = goals.map((goal) => {
    const child = children.find(({ sets_key }) => sets_key === goal.key);
    const latest = reported.get(goal.key);
    const isOff = latest !== undefined && differs(goal.desired, latest.value, goal.tolerance);
    const isStale = child !== undefined && (!latest || latest.ts_ms <= Date.parse(child.created_at));
    return { goal, child, isKnown: latest !== undefined, isOpen: isOff || isStale };
  });
  const keysOf = (some: typeof standings): string[] => some.map(({ goal }) => goal.key);
  const open = standings.filter(({ isOpen }) => isOpen);
  const result = {
    confirmed: keysOf(standings.filter(({ child, isOpen }) => child && !isOpen)),
    differing: keysOf(open),
    unknown: keysOf(standings.filter(({ isKnown }) => !isKnown)),
  };

  const refused = children.find(({ status }) => status === 'failed');
  if (refused) {
    const { code = 'command_failed', detail = '' } = refused.error ?? {};
    const error = { code, detail: `The command ${refused.command}, for ${refused.sets_key}, failed: ${detail}` };
    return { do: 'end', result, error };
  }
  const [first] = open;
  if (!first) return { do: 'end', result, error: null };

  const stage = open.filter(({ goal }) => goal.order === first.goal.order);
  const unsent = stage.find(({ child }) => !child);
  if (unsent) return { do: 'send', goal: unsent.goal };
  if (stage.some(({ goal, child }) => nowMs < Date.parse(child?.finished_at ?? '') + durationMs(goal.within)))
    return { do: 'wait' };
  const late = stage.map(({ goal }) => `${goal.key} within ${goal.within}`).join(', ');
  const detail = `The commands were carried out, but the desired value was not reported for ${late}.`;
  return { do: 'end', result, error: { code: 'still_drifting', detail } };
}

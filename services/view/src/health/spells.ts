import { locationHealth } from './roll-up.ts';
import { type Counts, type Health, NO_COUNTS, rankOf, type Transition } from './state.ts';

type Step = Pick<Transition, 'atMs' | 'health'>;

/** Each state lasts until the next that was learned. After a late alarm, the state that it interrupted only resumes. */
function* spellsOf(steps: readonly Step[]): Generator<{ health: Health; fromMs: number; toMs: number }> {
  const enteredMs: Partial<Counts> = {};
  let before: Health = 'healthy';
  for (const [index, { atMs, health }] of steps.entries()) {
    const resumes: boolean = health !== 'healthy' && rankOf(health) < rankOf(before);
    const fromMs: number = resumes ? Math.max(atMs, enteredMs[health] ?? atMs) : atMs;
    yield { health, fromMs, toMs: steps[index + 1]?.atMs ?? Number.POSITIVE_INFINITY };
    [enteredMs[health], before] = [fromMs, health];
  }
}

/** The milliseconds in each state. Where spells overlap the worst counts, and time that none covers is unknown. */
export function timeInStates(steps: readonly Step[], fromMs: number, toMs: number): Counts {
  const edges: { atMs: number; health: Health; step: number }[] = [];
  for (const { health, ...spell } of spellsOf(steps)) {
    const [startMs, endMs] = [Math.max(spell.fromMs, fromMs), Math.min(spell.toMs, toMs)];
    if (startMs < endMs) edges.push({ atMs: startMs, health, step: 1 }, { atMs: endMs, health, step: -1 });
  }
  const [totals, open] = [{ ...NO_COUNTS }, { ...NO_COUNTS }];
  let reachedMs = fromMs;
  for (const { atMs, health, step } of edges.sort((left, right) => left.atMs - right.atMs)) {
    totals[locationHealth(open) ?? 'unknown'] += atMs - reachedMs;
    open[health] += step;
    reachedMs = atMs;
  }
  totals.unknown += Math.max(0, toMs - reachedMs);
  return totals;
}

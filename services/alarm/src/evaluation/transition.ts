import type { Component, ParameterValues, SampleValue } from '@fleetglass/contracts';

export interface Variables {
  value: SampleValue;
  instance: string;
  /** The owner's variables, with the cascade applied. */
  vars: ParameterValues;
  component: Pick<Component, 'name' | 'label' | 'location' | 'type' | 'node' | 'labels'>;
}

/** What a rule is shown of a sample that is newer than all before it. */
export interface Reading extends Variables {
  tsMs: number;
  /** By the server's clock. */
  arrivedMs: number;
}

/** A condition's result, or the reason why it has none. */
export type Verdict = boolean | string;

export interface Logic {
  fire(variables: Variables): Verdict;
  /** Asked only when `fire` is false. */
  clear(variables: Variables): Verdict;
  forMs: number;
  forClearMs: number;
}

/** A wait to open or to resolve. Its end is not kept, so that it follows an edit of the rule. */
export interface Hold {
  sinceMs: number;
  value: SampleValue;
  /** How far the server's clock was ahead of the newest sample when that arrived. */
  lagMs: number;
}

/** Of one rule on one series. Never changed in place, so identity tells whether it has changed. */
export interface State {
  isOpen: boolean;
  /** The time of the last transition, which the next cannot precede. Null once that no longer matters. */
  floorMs: number | null;
  hold: Hold | null;
}

export interface Transition {
  opens: boolean;
  atMs: number;
  value: SampleValue;
}

export interface Step {
  state: State;
  transitions: readonly Transition[];
  failure?: string | undefined;
}

export const QUIET: State = { isOpen: false, floorMs: null, hold: null };

const NONE: readonly Transition[] = [];

/** Whether the value speaks for leaving the present status. One that meets both conditions does not clear. */
function urgesChange(logic: Logic, isOpen: boolean, variables: Variables): Verdict {
  const fires = logic.fire(variables);
  if (!isOpen || typeof fires === 'string') return fires;
  return !fires && logic.clear(variables);
}

function endMs(logic: Logic, { isOpen, hold }: State): number {
  return hold ? hold.sinceMs + (isOpen ? logic.forClearMs : logic.forMs) : Number.POSITIVE_INFINITY;
}

/** When the hold completes by the server's clock if no sample comes. Infinite when there is none. */
export function deadlineMs(logic: Logic, state: State): number {
  return endMs(logic, state) + (state.hold?.lagMs ?? 0);
}

function completeIf(isDue: boolean, logic: Logic, step: Step): Step {
  const { isOpen, floorMs, hold } = step.state;
  if (!isDue || !hold) return step;
  const atMs = Math.max(endMs(logic, step.state), floorMs ?? Number.NEGATIVE_INFINITY);
  return {
    state: { isOpen: !isOpen, floorMs: atMs, hold: null },
    transitions: [...step.transitions, { opens: !isOpen, atMs, value: hold.value }],
  };
}

function withHold(state: State, hold: Hold | null): State {
  return hold === state.hold ? state : { ...state, hold };
}

export function onSample(logic: Logic, before: State, reading: Reading): Step {
  const { tsMs, value } = reading;
  // The previous value held until now, so a hold that ended earlier is complete whatever this sample says.
  const earlier = completeIf(endMs(logic, before) < tsMs, logic, { state: before, transitions: NONE });
  const { isOpen, hold } = earlier.state;
  const verdict = urgesChange(logic, isOpen, reading);
  const lagMs = reading.arrivedMs - tsMs;

  let next: Hold | null = null;
  if (verdict === true) next = { sinceMs: hold?.sinceMs ?? tsMs, value, lagMs };
  // A failure says nothing about the value, only that time has passed.
  else if (verdict !== false && hold) next = { ...hold, lagMs };

  const judged = withHold(earlier.state, next);
  const { state, transitions } = completeIf(endMs(logic, judged) <= tsMs, logic, {
    state: judged,
    transitions: earlier.transitions,
  });
  const isQuiet = !state.isOpen && !state.hold && (state.floorMs ?? tsMs) <= tsMs;
  return { state: isQuiet ? QUIET : state, transitions, failure: typeof verdict === 'string' ? verdict : undefined };
}

export function onClock(logic: Logic, state: State, nowMs: number): Step {
  return completeIf(deadlineMs(logic, state) <= nowMs, logic, { state, transitions: NONE });
}

/** After an edit of the rule or the component, a hold goes on only if its value still calls for it. */
export function onEdit(logic: Logic, state: State, subject: Omit<Variables, 'value'>): State {
  if (!state.hold || urgesChange(logic, state.isOpen, { ...subject, value: state.hold.value }) !== false) return state;
  return state.isOpen || state.floorMs !== null ? withHold(state, null) : QUIET;
}

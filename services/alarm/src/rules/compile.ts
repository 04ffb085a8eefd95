import { type alarmRuleReplica, componentFilterFields, durationMs, type EntryOf } from '@fleetglass/contracts';
import {
  compileField,
  conditionCompiler,
  discreetFailureOf,
  failureOf,
  filterPredicate,
  parseFilter,
} from '@fleetglass/contracts/expressions';
import type { Logic, Variables } from '../evaluation/transition.ts';
import { compileMessage, type Message } from './message.ts';

export type RuleEntry = EntryOf<typeof alarmRuleReplica>;

export interface Rule extends Logic {
  entry: RuleEntry;
  covers(component: Readonly<Record<string, unknown>>): boolean;
  message: Message;
}

/** `value` is dyn so that one rule language serves numbers, strings and booleans. */
const compileCondition = conditionCompiler<Variables>({
  value: 'dyn',
  instance: 'string',
  vars: 'map<string, dyn>',
  component: {
    name: 'string',
    label: 'string',
    location: 'dyn',
    type: 'dyn',
    node: 'dyn',
    labels: 'map<string, string>',
  },
});

function compileScope(scope: string | null): Rule['covers'] {
  return filterPredicate(parseFilter(scope ?? '', componentFilterFields));
}

const compilers = { scope: compileScope, fire: compileCondition, clear: compileCondition, message: compileMessage };

/** Refuses the first expression that does not compile, with its field and position. */
export function checkRule(fields: { [Field in keyof typeof compilers]?: string | null | undefined }): void {
  for (const field of ['scope', 'fire', 'clear', 'message'] as const) {
    const source = fields[field];
    if (typeof source === 'string') compileField('invalid_expression', field, () => compilers[field](source));
  }
}

function judge(field: string, source: string): Logic['fire'] {
  const condition = compileCondition(source);
  return (variables) => {
    try {
      return condition(variables);
    } catch (error) {
      return `${field}: ${discreetFailureOf(error)}`;
    }
  };
}

export function compileRule(entry: RuleEntry): Rule {
  const base = { entry, forMs: durationMs(entry.for), forClearMs: durationMs(entry.for_clear) };
  try {
    return {
      ...base,
      covers: compileScope(entry.scope),
      fire: judge('fire', entry.fire),
      clear: entry.clear === null ? () => true : judge('clear', entry.clear),
      message: compileMessage(entry.message),
    };
  } catch (error) {
    // Another version saved it. It keeps its alarms and fails on every sample, and the other rules carry on.
    const fail = (): string => `The rule does not compile: ${failureOf(error)}`;
    return { ...base, covers: () => true, fire: fail, clear: fail, message: compileMessage(null) };
  }
}

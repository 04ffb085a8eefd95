import { durationMs } from '../duration.ts';
import type { Violation } from '../errors.ts';
import { deviceExpressions, type ExpressionPlace } from '../expressions/device-expressions.ts';
import { ExpressionError } from '../expressions/expression-error.ts';
import { type Command, REACHABLE_KEY, TASK_STATUS_KEY, type Task, type TypeDefinition } from './definition.ts';
import { datapointViolations } from './definition-setters.ts';
import { type Parameters, parameterFault } from './parameters.ts';
import { requestViolations } from './request-checks.ts';

const MIN_INTERVAL_MS = 1000;
const MAX_INTERVAL_MS = 7 * 86_400_000;
const MAX_TIMEOUT_MS = 5 * 60_000;

/** The CEL types that will do for each kind of result. */
const results = {
  metric: /^(int|double)$/,
  state: /^(string|bool)$/,
  list: /^list/,
  'text or number': /^(string|int|double)$/,
  'single value': /^(string|bool|int|double)$/,
  'truth value': /^bool$/,
};

type Members = Record<string, string[]>;

function within(field: string, violations: Violation[]): Violation[] {
  return violations.map((violation) => ({ ...violation, field: `${field}.${violation.field}` }));
}

function pathsOf(scope: string, declared: object): string[] {
  return Object.keys(declared).map((name) => `${scope}.${name}`);
}

function plainNames(inputs: Parameters): string[] {
  return Object.keys(inputs).filter((name) => inputs[name]?.type !== 'secret');
}

function expressionViolations(
  field: string,
  source: string,
  place: ExpressionPlace,
  members: Members,
  result: keyof typeof results,
): Violation[] {
  try {
    const { type } = deviceExpressions[place](source, members);
    return type === 'dyn' || results[result].test(type)
      ? []
      : [{ field, message: `must give a ${result}, but is of type ${type}`, position: 0 }];
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return [{ field, message: error.message, position: error.position }];
  }
}

function declarationViolations(parameters: Parameters, allowsSecrets: boolean): Violation[] {
  return Object.entries(parameters).flatMap(([name, parameter]) => {
    const { type, choices = [], default: fallback, min = -Infinity, max = Infinity } = parameter;
    const faults: [string, string | false | undefined][] = [
      [name, type === 'secret' && !allowsSecrets && 'only an input can be a secret'],
      [`${name}.max`, min > max && 'must not be below min'],
      [
        `${name}.default`,
        fallback !== undefined &&
          (type === 'secret' ? 'a secret cannot have a default' : parameterFault(parameter, fallback)),
      ],
      ...choices.map((choice, index): [string, string | undefined] => [
        `${name}.choices.${index}`,
        parameterFault(parameter, choice),
      ]),
    ];
    return faults.flatMap(([field, message]) => (message ? { field, message } : []));
  });
}

function timeoutViolations(timeout: string | undefined): Violation[] {
  const isFit = timeout === undefined || (durationMs(timeout) > 0 && durationMs(timeout) <= MAX_TIMEOUT_MS);
  return isFit ? [] : [{ field: 'timeout', message: 'must be above 0s and at most 5m' }];
}

function taskViolations(task: Task, { inputs, datapoints }: TypeDefinition): Violation[] {
  const members = { inputs: plainNames(inputs) };
  const valueViolations = (values: Task['values'], place: ExpressionPlace): Violation[] =>
    Object.entries(values ?? {}).flatMap(([key, source]) => {
      const field = `values.${key}`;
      if (key === REACHABLE_KEY || key === TASK_STATUS_KEY)
        return { field, message: 'is reported by every task already' };
      const datapoint = Object.hasOwn(datapoints, key) ? datapoints[key] : undefined;
      if (!datapoint) return { field, message: 'is not declared in datapoints' };
      return expressionViolations(field, source, place, members, datapoint.kind);
    });
  const everyMs = durationMs(task.every);
  return [
    ...(everyMs < MIN_INTERVAL_MS ? [{ field: 'every', message: 'must be at least 1s' }] : []),
    ...(everyMs > MAX_INTERVAL_MS ? [{ field: 'every', message: 'must be at most 7d' }] : []),
    ...timeoutViolations(task.timeout),
    ...within('request', requestViolations(task.request, new Set(pathsOf('inputs', inputs)), false)),
    ...valueViolations(task.values, 'value'),
    ...(task.tables ?? []).flatMap(({ rows, instance, values }, index) =>
      within(`tables.${index}`, [
        ...expressionViolations('rows', rows, 'value', members, 'list'),
        ...expressionViolations('instance', instance, 'cell', members, 'text or number'),
        ...valueViolations(values, 'cell'),
      ]),
    ),
  ];
}

function commandViolations(command: Command, inputs: Parameters): Violation[] {
  const { args = {}, computed = {}, succeeds } = command;
  const members = { inputs: plainNames(inputs), args: Object.keys(args) };
  const declared = new Set([...pathsOf('inputs', inputs), ...pathsOf('args', args), ...pathsOf('computed', computed)]);
  return [
    ...within('args', declarationViolations(args, false)),
    ...Object.entries(computed).flatMap(([name, source]) =>
      expressionViolations(`computed.${name}`, source, 'computed', members, 'single value'),
    ),
    ...timeoutViolations(command.timeout),
    ...within('request', requestViolations(command.request, declared, true)),
    ...(succeeds ? expressionViolations('succeeds', succeeds, 'succeeds', members, 'truth value') : []),
  ];
}

/** What is wrong with a definition that has the right shape. */
export function definitionViolations(definition: TypeDefinition): Violation[] {
  const { inputs, datapoints, tasks, commands } = definition;
  return [
    ...within('inputs', declarationViolations(inputs, true)),
    ...Object.entries(datapoints).flatMap(([key, datapoint]) =>
      within(`datapoints.${key}`, datapointViolations(datapoint, commands)),
    ),
    ...tasks.flatMap((task, index) => {
      const isRepeat = tasks.findIndex(({ name }) => name === task.name) < index;
      return within(`tasks.${index}`, [
        ...(isRepeat ? [{ field: 'name', message: 'is used twice' }] : []),
        ...taskViolations(task, definition),
      ]);
    }),
    ...Object.entries(commands).flatMap(([name, command]) =>
      within(`commands.${name}`, commandViolations(command, inputs)),
    ),
  ];
}

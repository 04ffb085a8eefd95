import { durationMs } from '../duration.ts';
import type { Violation } from '../errors.ts';
import type { Datapoint, Setter, TypeDefinition } from './definition.ts';
import { parameterFault, parameterViolations } from './parameters.ts';

const MAX_WITHIN_MS = 3_600_000;

function setterViolations(kind: Datapoint['kind'], setter: Setter, commands: TypeDefinition['commands']): Violation[] {
  const { command, arg, args = {}, values, within } = setter;
  if (!Object.hasOwn(commands, command)) return [{ field: 'set.command', message: 'is not declared in commands' }];
  const parameters = commands[command]?.args ?? {};
  const { [arg]: parameter, ...others } = parameters;
  if (!parameter || !Object.hasOwn(parameters, arg))
    return [{ field: 'set.arg', message: `is not an argument of the command ${command}` }];
  const takesNumber = parameter.type === 'integer' || parameter.type === 'number';
  const isTimely = within === undefined || (durationMs(within) > 0 && durationMs(within) <= MAX_WITHIN_MS);
  const faults: [string, string | false | undefined][] = [
    ['set.arg', kind === 'metric' && !values && !takesNumber && 'must take a number, unless `values` translates'],
    ['set.values', values && Object.keys(values).length === 0 && 'must not be empty'],
    ['set.within', !isTimely && 'must be above 0s and at most 1h'],
    ...Object.entries(values ?? {}).map(([name, value]): [string, string | undefined] => [
      `set.values.${name}`,
      parameterFault(parameter, value),
    ]),
  ];
  return [
    ...faults.flatMap(([field, message]) => (message ? { field, message } : [])),
    ...parameterViolations(others, args, 'set.args'),
  ];
}

export function datapointViolations(
  { kind, tolerance, set }: Datapoint,
  commands: TypeDefinition['commands'],
): Violation[] {
  return [
    ...(kind === 'state' && tolerance !== undefined ? [{ field: 'tolerance', message: 'is only for a metric' }] : []),
    ...(set ? setterViolations(kind, set, commands) : []),
  ];
}

import { durationMs } from '../duration.ts';
import type { Violation } from '../errors.ts';
import type { TypeDefinition } from './definition.ts';
import { type Parameters, parameterFault } from './parameters.ts';

const MIN_INTERVAL_MS = 1000;

function defaultViolations(parameters: Parameters, at: string): Violation[] {
  return Object.entries(parameters).flatMap(([name, parameter]) => {
    if (parameter.default === undefined) return [];
    const message =
      parameter.type === 'secret' ? 'a secret cannot have a default' : parameterFault(parameter, parameter.default);
    return message ? { field: `${at}.${name}.default`, message } : [];
  });
}

/** What is wrong with a definition that has the right shape. */
export function definitionViolations({ inputs, tasks, commands }: TypeDefinition): Violation[] {
  const violations = defaultViolations(inputs, 'inputs');
  tasks.forEach(({ name, every }, index) => {
    if (durationMs(every) < MIN_INTERVAL_MS)
      violations.push({ field: `tasks.${index}.every`, message: 'must be at least 1s' });
    if (tasks.findIndex((task) => task.name === name) < index)
      violations.push({ field: `tasks.${index}.name`, message: 'is used twice' });
  });
  for (const [name, { args = {} }] of Object.entries(commands)) {
    violations.push(...defaultViolations(args, `commands.${name}.args`));
    for (const [argument, { type }] of Object.entries(args)) {
      if (type === 'secret')
        violations.push({ field: `commands.${name}.args.${argument}`, message: 'only an input can be a secret' });
    }
  }
  return violations;
}

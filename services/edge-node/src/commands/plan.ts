import {
  type Command,
  type CommandMessage,
  type ParameterValues,
  parameterViolations,
  type WorkItem,
  withDefaults,
} from '@fleetglass/contracts';
import { typeOf, type Work } from '../worklist/fetch.ts';
import { type Failure, failure } from './outcome.ts';

export interface Plan {
  command: Command;
  item: WorkItem;
  args: ParameterValues;
}

/** What to ask of which device, or why this worklist does not allow the command. */
export function planOf({ component, component_id, command: name, args }: CommandMessage, work: Work): Plan | Failure {
  const item = work.components.find(({ id }) => id === component_id);
  if (!item) return failure('unknown_component', `The component "${component}" is not on this node.`);
  const commands = typeOf(work, item)?.commands ?? {};
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!command) {
    const cause = item.type === null ? 'has no type, so the agent knows' : `is a "${item.type}", which has`;
    return failure('unknown_command', `The component "${component}" ${cause} no command "${name}".`);
  }
  const violations = parameterViolations(command.args ?? {}, args, 'args');
  if (violations.length > 0)
    return failure('invalid_args', violations.map(({ field, message }) => `${field}: ${message}`).join('; '));
  // Each value has just been checked against its parameter.
  return { command, item, args: withDefaults(command.args ?? {}, args as ParameterValues) };
}

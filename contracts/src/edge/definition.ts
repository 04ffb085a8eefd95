import { z } from 'zod';
import { Duration } from '../duration.ts';
import { Label, Name, text } from '../fields.ts';
import { Key } from '../resources/telemetry.ts';
import { ParameterName, Parameters, ParameterValue, ParameterValues } from './parameters.ts';
import { DeviceRequest } from './requests.ts';

/** A state that every poll reports: false when the device does not answer. */
export const REACHABLE_KEY = 'reachable';
/** A state that every poll reports, with the task's name as its instance: `ok`, or a code and the reason. */
export const TASK_STATUS_KEY = 'task_status';

const Expression = text(4096).min(1);

export const DEFAULT_SETTER_WITHIN = '2m';

export const Setter = z
  .strictObject({
    command: Name,
    arg: ParameterName.describe('The argument that takes the desired value.'),
    values: z
      .record(text(128), ParameterValue)
      .optional()
      .describe('The values that can be desired, each with what the argument gets for it.'),
    args: ParameterValues.optional().describe("The command's other arguments."),
    order: z.int().optional().describe('Lower orders are set and confirmed first. 0 when absent.'),
    within: Duration.optional().describe(
      `How soon after the command the value must be reported. ${DEFAULT_SETTER_WITHIN} when absent.`,
    ),
  })
  .meta({ id: 'Setter', description: 'How a command sets a datapoint to its desired value.' });
export type Setter = z.output<typeof Setter>;

export const Datapoint = z.strictObject({
  kind: z.enum(['metric', 'state']),
  unit: text(32).optional(),
  label: Label.optional(),
  tolerance: z.number().min(0).optional().describe('How far a metric may be from its desired value without drifting.'),
  set: Setter.optional(),
});
export type Datapoint = z.output<typeof Datapoint>;

export const Task = z
  .strictObject({
    name: Name,
    every: Duration,
    timeout: Duration.optional().describe('5s when absent.'),
    request: DeviceRequest,
    values: z
      .record(Key, Expression)
      .optional()
      .describe('For each key, CEL over `reply` and `inputs`. A null gives no sample.'),
    tables: z
      .array(
        z.strictObject({
          rows: Expression.describe('Gives a list. Each item is `row` in the other expressions.'),
          instance: Expression,
          values: z.record(Key, Expression),
        }),
      )
      .max(10)
      .optional(),
  })
  .meta({ id: 'Task' });
export type Task = z.output<typeof Task>;

export const Command = z
  .strictObject({
    label: Label.optional(),
    args: Parameters.optional(),
    computed: z
      .record(ParameterName, Expression)
      .optional()
      .describe('CEL over `inputs` and `args`, for the request to use as `{{ computed.name }}`.'),
    timeout: Duration.optional().describe('10s when absent.'),
    request: DeviceRequest,
    succeeds: Expression.optional().describe(
      'CEL over `reply`, `inputs` and `args`. Any good answer counts when absent.',
    ),
  })
  .meta({ id: 'Command' });
export type Command = z.output<typeof Command>;

/** What a component type declares. */
export const TypeDefinition = z.object({
  inputs: Parameters,
  datapoints: z.record(Key, Datapoint),
  tasks: z.array(Task).max(50),
  commands: z.record(Name, Command),
});
export type TypeDefinition = z.output<typeof TypeDefinition>;

import { ApiError, fieldTypesOf, type SavedView, type Violation, viewOperations } from '@fleetglass/contracts';
import { STAND_INS } from '@fleetglass/contracts/expressions';
import type { ComputedView } from '../views/declaration.ts';
import { describeParameters } from '../views/parameters.ts';
import { orderingFor, predicateFor } from '../views/selection.ts';
import { composeView, parameterSchemas } from './composing.ts';

/** The fields of a request to run a view, and what every object seems to have. */
const isReserved = (name: string): boolean => name !== 'component' && name in viewOperations.run.input.shape;

const isAlwaysSet = ({ optional, default: preset }: SavedView['parameters'][string]): boolean =>
  !optional || preset !== undefined;

function* parameterFaults({ parameters }: SavedView): Generator<Violation> {
  for (const [name, { type, default: preset }] of Object.entries(parameters)) {
    if (isReserved(name)) yield { field: `parameters.${name}`, message: 'is a reserved name' };
    if (preset !== undefined && !parameterSchemas[type].safeParse(preset).success)
      yield { field: `parameters.${name}.default`, message: `must be a ${type}` };
  }
}

function* argumentFaults({ parameters, arguments: given }: SavedView, source: ComputedView): Generator<Violation> {
  const wanted = describeParameters(source.parameters);
  const fault = (name: string, message: string): Violation => ({ field: `arguments.${name}`, message });
  for (const name of Object.keys(given)) {
    if (!wanted.some((one) => one.name === name)) yield fault(name, `is no parameter of ${source.name}`);
  }
  for (const { name, type, required } of wanted) {
    const argument = given[name];
    if (typeof argument !== 'object') {
      const issue = source.parameters.shape[name].safeParse(argument).error?.issues[0];
      if (issue) yield fault(name, argument === undefined ? 'is required' : issue.message);
      continue;
    }
    const declared = Object.hasOwn(parameters, argument.parameter) ? parameters[argument.parameter] : undefined;
    const expected = type === 'id' ? 'string' : type;
    if (!declared) yield fault(name, `the parameter "${argument.parameter}" is not declared`);
    else if (declared.type !== expected) yield fault(name, `needs a parameter of the type ${expected}`);
    else if (required && !isAlwaysSet(declared)) yield fault(name, 'is required, so its parameter cannot be optional');
  }
}

function* groupingFaults(
  { group_by, aggregates }: SavedView,
  { columns, name: source }: ComputedView,
): Generator<Violation> {
  const types = fieldTypesOf(columns);
  const kindOf = (field: string): string =>
    types.get(field)?.kind ?? (field === 'value' && field in columns.shape ? 'value' : 'none');
  for (const field of group_by) {
    if (['labels', 'strings', 'none'].includes(kindOf(field)))
      yield { field: 'group_by', message: `"${field}" is no column of ${source} that holds a single value` };
  }
  for (const [name, { function: action, field }] of Object.entries(aggregates)) {
    const at = `aggregates.${name}`;
    const kinds = action === 'sum' || action === 'avg' ? ['number', 'value'] : ['number', 'value', 'string', 'time'];
    if (group_by.includes(name)) yield { field: at, message: 'has the name of a column in group_by' };
    if (action === 'count' ? field !== undefined : !kinds.includes(kindOf(field ?? ''))) {
      const message =
        action === 'count' ? 'count takes no field' : `must be a column of ${source} that has a ${action}`;
      yield { field: `${at}.field`, message };
    }
  }
}

function refuse(violations: Violation[]): void {
  if (violations.length > 0) throw ApiError.onFields('unacceptable', violations);
}

/** Refuses a view that could not run, whatever its parameters were given. */
export function checkSavedView(saved: SavedView, source: ComputedView): void {
  refuse([...parameterFaults(saved), ...argumentFaults(saved, source), ...groupingFaults(saved, source)]);
  const { columns, order } = composeView(saved, source);
  const known = Object.keys(columns.shape);
  const unknown = saved.fields.filter((field) => !known.includes(field));
  refuse(unknown.map((field) => ({ field: 'fields', message: `"${field}" is not among ${known.join(', ')}` })));

  const usable = Object.entries(saved.parameters).filter(([, parameter]) => isAlwaysSet(parameter));
  const bindings = new Map(usable.map(([name, { type }]) => [name, STAND_INS[type]]));
  try {
    predicateFor(source.columns, saved.filter ?? '', bindings);
    orderingFor(columns, order);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // In a body these are well-formed but unacceptable, where in a query they are a 400.
    const code = error.code === 'invalid_filter' ? 'invalid_expression' : 'unacceptable';
    throw ApiError.onFields(code, error.extras.violations ?? []);
  }
}

import {
  ApiError,
  type CalcInput,
  type CalcRule,
  isStorable,
  MAX_STATE_LENGTH,
  type SampleValue,
} from '@fleetglass/contracts';
import {
  compileField,
  discreetFailureOf,
  ExpressionError,
  type ValueExpression,
  valueCompiler,
} from '@fleetglass/contracts/expressions';

/** Its text quotes no value and names no owner, because every reader of the rule sees it. */
export class CalcFailure extends Error {}

/** Takes the values that each input has now. Undefined is no result. Throws a `CalcFailure`. */
export type Formula = (valuesOf: (input: string) => SampleValue[], vars: object) => SampleValue | undefined;

type Reduce = NonNullable<CalcInput['reduce']>;

const RESULT_TYPES = new Set(['dyn', 'bool', 'int', 'uint', 'double', 'string']);
const takesTruths = (reduce: Reduce | undefined): boolean => reduce === 'any' || reduce === 'all';
const compileEach = valueCompiler(['value', 'vars']);

function compileValue(field: string, source: string, compile: (source: string) => ValueExpression): ValueExpression {
  const { type, evaluate } = compileField('invalid_expression', field, () => {
    const compiled = compile(source);
    if (RESULT_TYPES.has(compiled.type)) return compiled;
    throw new ExpressionError(`Must be a number, a string or a bool, but is of type ${compiled.type}`, source, 0);
  });
  return {
    type,
    evaluate(variables) {
      try {
        const value = evaluate(variables);
        return typeof value === 'bigint' ? Number(value) : value;
      } catch (error) {
        throw new CalcFailure(`${field}: ${discreetFailureOf(error)}`);
      }
    },
  };
}

function reduceValues(field: string, reduce: Reduce, values: unknown[]): SampleValue | undefined {
  if (reduce === 'count') return values.filter((value) => value !== false).length;
  if (takesTruths(reduce)) {
    if (values.some((value) => typeof value !== 'boolean'))
      throw new CalcFailure(`${field}: ${reduce} takes true or false; compare the value in \`each\``);
    if (reduce === 'any') return values.includes(true);
    return values.length > 0 ? !values.includes(false) : undefined;
  }
  const numbers = values.filter((value) => typeof value === 'number');
  if (numbers.length < values.length) throw new CalcFailure(`${field}: ${reduce} takes numbers`);
  const sum = numbers.reduce((total, number) => total + number, 0);
  if (reduce === 'sum') return sum;
  if (numbers.length === 0) return undefined;
  return reduce === 'avg' ? sum / numbers.length : reduce === 'min' ? Math.min(...numbers) : Math.max(...numbers);
}

function compileInput(name: string, input: CalcInput): (values: SampleValue[], vars: object) => unknown {
  const field = `inputs.${name}`;
  const { reduce } = input;
  if (!reduce) return ([value]) => value ?? input.default;
  const each = input.each === undefined ? undefined : compileValue(`${field}.each`, input.each, compileEach);
  return (values, vars) => {
    const mapped = each ? values.map((value) => each.evaluate({ value, vars })).filter((one) => one !== null) : values;
    return (mapped.length === 0 ? input.default : undefined) ?? reduceValues(field, reduce, mapped);
  };
}

function compilerOver(inputs: CalcRule['inputs']): (source: string) => ValueExpression {
  const truths = Object.entries(inputs).filter(([, { reduce }]) => takesTruths(reduce));
  try {
    return valueCompiler(['vars', ...Object.keys(inputs)], new Map(truths.map(([name]) => [name, 'bool'])));
  } catch (error) {
    throw ApiError.onField('invalid_expression', 'inputs', `has a name that CEL or \`vars\` has taken (${error})`);
  }
}

function isSampleValue(value: unknown): value is SampleValue {
  if (typeof value === 'string') return value.length <= MAX_STATE_LENGTH && isStorable(value);
  return typeof value === 'boolean' || Number.isFinite(value);
}

/** Refuses the first expression that does not compile, with its field and position. */
export function compileFormula({ inputs, expression }: Pick<CalcRule, 'inputs' | 'expression'>): Formula {
  const readers = Object.entries(inputs).map(([name, input]) => ({ name, read: compileInput(name, input) }));
  const { evaluate } = compileValue('expression', expression, compilerOver(inputs));
  return (valuesOf, vars) => {
    const variables: Record<string, unknown> = { vars };
    for (const { name, read } of readers) {
      variables[name] = read(valuesOf(name), vars);
      if (variables[name] === undefined) return undefined;
    }
    const result = evaluate(variables);
    if (result === null) return undefined;
    if (isSampleValue(result)) return result;
    throw new CalcFailure('expression: the result is not a finite number, a bool or a short string');
  };
}

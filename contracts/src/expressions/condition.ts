import { type ASTNode, type Environment, EvaluationError } from '@marcbachmann/cel-js';
import { RE2JS } from 're2js';
import { ExpressionError } from './expression-error.ts';
import { celEnvironment, faultAt, nodesOf, parseCel, positioned } from './syntax.ts';

/** Throws when it cannot be evaluated on these variables; `failureOf` then says why. */
export type Condition<Variables> = (variables: Variables) => boolean;

/** These can be chained into exponential work or memory. */
const UNBOUNDED_CALLS = new Set(['map', 'filter', 'bind', 'split', 'join']);
const LOOPS = new Set(['all', 'exists', 'exists_one']);

/** The library's `matches` backtracks and cannot be replaced, so calls are renamed to this. Equal length keeps positions. */
const LINEAR_MATCHES = 'matchRe';

const MAX_CACHED_PATTERNS = 1000;
const patterns = new Map<string, RE2JS>();

function compiledPattern(pattern: string): RE2JS {
  let compiled = patterns.get(pattern);
  if (!compiled) {
    if (patterns.size >= MAX_CACHED_PATTERNS) patterns.clear();
    compiled = RE2JS.compile(pattern);
    patterns.set(pattern, compiled);
  }
  return compiled;
}

/** Samples are doubles and `81` is an int, so the two must mix. */
function registerMixedNumbers(environment: Environment): void {
  const arithmetic: Record<string, (left: number, right: number) => number> = {
    '+': (left, right) => left + right,
    '-': (left, right) => left - right,
    '*': (left, right) => left * right,
    '/': (left, right) => left / right,
    '%': (left, right) => left % right,
  };
  for (const [operator, apply] of Object.entries(arithmetic)) {
    const handler = (left: number | bigint, right: number | bigint): number => apply(Number(left), Number(right));
    environment.registerOperator(`double ${operator} int: double`, handler);
    environment.registerOperator(`int ${operator} double: double`, handler);
    if (operator === '%') environment.registerOperator('double % double: double', handler);
  }
  // A dyn result compares with ints and doubles alike, which a double does not.
  environment.registerFunction('abs(dyn): dyn', (value: unknown) => {
    if (typeof value !== 'number' && typeof value !== 'bigint') throw new Error('abs() takes a number');
    return Math.abs(Number(value));
  });
}

function checkCall(node: ASTNode): void {
  if (node.op !== 'rcall') return;
  const [name, , args] = node.args;
  if (UNBOUNDED_CALLS.has(name)) throw faultAt(node, `${name}() is not available, because its cost has no bound`);
  if (
    LOOPS.has(name) &&
    args.flatMap((arg) => [...nodesOf(arg)]).some((inner) => inner.op === 'rcall' && LOOPS.has(inner.args[0]))
  ) {
    throw faultAt(node, `${name}() cannot hold another loop`);
  }
  if (name !== 'matches') return;
  const [pattern] = args;
  if (pattern?.op !== 'value' || typeof pattern.args !== 'string')
    throw faultAt(node, 'matches() takes one quoted pattern');
  try {
    compiledPattern(pattern.args);
  } catch (error) {
    throw faultAt(pattern, error instanceof Error ? error.message : 'Invalid pattern');
  }
}

const ARITHMETIC = new Set(['+', '-', '*', '/', '%', '-_']);

/** Arithmetic on a dyn is a dyn to the type checker, though it can never be a bool. */
function checkTruthValue(node: ASTNode): void {
  if (ARITHMETIC.has(node.op) || (node.op === 'call' && node.args[0] === 'abs'))
    throw faultAt(node, 'Must be true or false, but is a calculation: compare it with something');
  if (node.op === '!_') checkTruthValue(node.args);
  if (node.op === '&&' || node.op === '||' || node.op === '?:') node.args.forEach(checkTruthValue);
}

function withLinearMatches(source: string, ast: ASTNode): string {
  let result = source;
  for (const node of nodesOf(ast)) {
    checkCall(node);
    if (node.op !== 'rcall' || node.args[0] !== 'matches') continue;
    const [, receiver, [pattern]] = node.args;
    // Only punctuation, comments and the name lie between the two.
    const between = result.slice(receiver.end, pattern?.start).replaceAll('matches', LINEAR_MATCHES);
    result = result.slice(0, receiver.end) + between + result.slice(receiver.end + between.length);
  }
  return result;
}

/**
 * Makes a compiler for conditions over the given variables. A variable's type is a CEL type name, or an object of
 * them. The compiler throws an `ExpressionError` for anything that does not parse, type-check or yield a bool.
 */
export function conditionCompiler<Variables extends object>(
  types: Record<keyof Variables & string, string | Record<string, string>>,
): (source: string) => Condition<Variables> {
  const environment = celEnvironment();
  registerMixedNumbers(environment);
  environment.registerFunction(`string.${LINEAR_MATCHES}(string): bool`, (text: string, pattern: string) =>
    compiledPattern(pattern).matcher(text).find(),
  );
  for (const [name, type] of Object.entries<string | Record<string, string>>(types)) {
    if (typeof type === 'string') environment.registerVariable(name, type);
    else environment.registerVariable({ name, schema: type });
  }

  return (source) => {
    const evaluate = parseCel(environment, withLinearMatches(source, parseCel(environment, source).ast));
    const { error, type } = evaluate.check();
    if (error) throw positioned(error, source);
    if (type !== 'bool' && type !== 'dyn')
      throw new ExpressionError(`Must be true or false, but is of type ${type}`, source, 0);
    checkTruthValue(evaluate.ast);
    return (variables) => {
      const result: unknown = evaluate(variables);
      if (typeof result !== 'boolean') throw new Error('The result is neither true nor false');
      return result;
    };
  };
}

export function failureOf(error: unknown): string {
  const reason =
    error instanceof EvaluationError ? error.summary : error instanceof Error ? error.message : String(error);
  return reason.replaceAll(LINEAR_MATCHES, 'matches');
}

/** Like `conditionCompiler`, for expressions of any type. */
export function valueCompiler(names: string[]): (source: string) => (variables: object) => unknown {
  const environment = celEnvironment();
  registerMixedNumbers(environment);
  environment.registerFunction(`string.${LINEAR_MATCHES}(string): bool`, (text: string, pattern: string) =>
    compiledPattern(pattern).matcher(text).find(),
  );
  for (const name of names) environment.registerVariable(name, 'dyn');
  return (source) => parseCel(environment, withLinearMatches(source, parseCel(environment, source).ast));
}

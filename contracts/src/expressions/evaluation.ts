import { type ASTNode, type Environment, EvaluationError, type ParseResult } from '@marcbachmann/cel-js';
import { RE2JS } from 're2js';
import { celEnvironment, faultAt, nodesOf, parseCel, positioned } from './syntax.ts';

/** The library's `matches` backtracks and cannot be replaced, so calls are renamed to this. Equal length keeps positions. */
const LINEAR_MATCHES = 'matchRe';

const MAX_CACHED_PATTERNS = 1000;
const patterns = new Map<string, RE2JS>();

export function compiledPattern(pattern: string): RE2JS {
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

/** Throws unless the call's one argument is a literal, valid pattern. */
export function checkPattern(call: ASTNode & { op: 'rcall' }): RE2JS {
  const [name, , [pattern]] = call.args;
  if (pattern?.op !== 'value' || typeof pattern.args !== 'string')
    throw faultAt(call, `${name}() takes one quoted pattern`);
  try {
    return compiledPattern(pattern.args);
  } catch (error) {
    throw faultAt(pattern, error instanceof Error ? error.message : 'Invalid pattern');
  }
}

function withLinearMatches(source: string, ast: ASTNode): string {
  let result = source;
  for (const node of nodesOf(ast)) {
    if (node.op !== 'rcall' || node.args[0] !== 'matches') continue;
    checkPattern(node);
    const [, receiver, [pattern]] = node.args;
    // Only punctuation, comments and the name lie between the two.
    const between = result.slice(receiver.end, pattern?.start).replaceAll('matches', LINEAR_MATCHES);
    result = result.slice(0, receiver.end) + between + result.slice(receiver.end + between.length);
  }
  return result;
}

/** `onMatch` is told of each search for a pattern before it runs. */
export function evaluationEnvironment(onMatch?: (text: string, pattern: RE2JS) => void): Environment {
  const environment = celEnvironment();
  registerMixedNumbers(environment);
  return environment.registerFunction(`string.${LINEAR_MATCHES}(string): bool`, (text: string, source: string) => {
    const pattern = compiledPattern(source);
    onMatch?.(text, pattern);
    return pattern.matcher(text).find();
  });
}

/** Parses and type-checks. `checkNode` throws for what the caller does not allow, and `adjust` runs before the checker. */
export function compileChecked(
  environment: Environment,
  source: string,
  checkNode: (node: ASTNode) => void,
  adjust?: (ast: ASTNode) => void,
): { evaluate: ParseResult; type: string | undefined } {
  const { ast } = parseCel(environment, source);
  for (const node of nodesOf(ast)) checkNode(node);
  const evaluate = parseCel(environment, withLinearMatches(source, ast));
  adjust?.(evaluate.ast);
  const { error, type } = evaluate.check();
  if (error) throw positioned(error, source);
  return { evaluate, type };
}

export function failureOf(error: unknown): string {
  const reason =
    error instanceof EvaluationError ? error.summary : error instanceof Error ? error.message : String(error);
  return reason.replaceAll(LINEAR_MATCHES, 'matches');
}

/** The failures whose text names only types. Any other can quote a value, which the rule's readers may not see. */
const SAFE_FAILURE =
  /^(no such overload|found no matching overload|Logical operator|The result is neither|abs\(\) takes)/;

export function discreetFailureOf(error: unknown): string {
  const reason = failureOf(error);
  if (SAFE_FAILURE.test(reason)) return reason;
  return error instanceof Error && 'code' in error ? String(error.code).replaceAll('_', ' ') : 'cannot be evaluated';
}

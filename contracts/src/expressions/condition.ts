import type { ASTNode } from '@marcbachmann/cel-js';
import { compileChecked, evaluationEnvironment } from './evaluation.ts';
import { ExpressionError } from './expression-error.ts';
import { faultAt, nodesOf } from './syntax.ts';

/** Throws when it cannot be evaluated on these variables; `failureOf` then says why. */
export type Condition<Variables> = (variables: Variables) => boolean;

/** These can be chained into exponential work or memory. */
const UNBOUNDED_CALLS = new Set(['map', 'filter', 'bind', 'split', 'join']);
const LOOPS = new Set(['all', 'exists', 'exists_one']);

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
}

const ARITHMETIC = new Set(['+', '-', '*', '/', '%', '-_']);

/** Arithmetic on a dyn is a dyn to the type checker, though it can never be a bool. */
function checkTruthValue(node: ASTNode): void {
  if (ARITHMETIC.has(node.op) || (node.op === 'call' && node.args[0] === 'abs'))
    throw faultAt(node, 'Must be true or false, but is a calculation: compare it with something');
  if (node.op === '!_') checkTruthValue(node.args);
  if (node.op === '&&' || node.op === '||' || node.op === '?:') node.args.forEach(checkTruthValue);
}

/**
 * Makes a compiler for conditions over the given variables. A variable's type is a CEL type name, or an object of
 * them. The compiler throws an `ExpressionError` for anything that does not parse, type-check or yield a bool.
 */
export function conditionCompiler<Variables extends object>(
  types: Record<keyof Variables & string, string | Record<string, string>>,
): (source: string) => Condition<Variables> {
  const environment = evaluationEnvironment();
  for (const [name, type] of Object.entries<string | Record<string, string>>(types)) {
    if (typeof type === 'string') environment.registerVariable(name, type);
    else environment.registerVariable({ name, schema: type });
  }

  return (source) => {
    const { evaluate, type } = compileChecked(environment, source, checkCall);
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

import type { ASTNode, Environment } from '@marcbachmann/cel-js';
import { checkPattern, compileChecked, compiledPattern, evaluationEnvironment } from './evaluation.ts';
import { faultAt, nodesOf } from './syntax.ts';
import { metered, spend } from './work-meter.ts';

export interface ValueExpression {
  /** The CEL type of its result, which is `dyn` when that depends on the variables. */
  type: string;
  /** Throws when it cannot be evaluated on these variables; `failureOf` then says why. An int is a bigint. */
  evaluate(variables: object): unknown;
}

/** One call of these can cost far more than the size of its operands, which is what the meter counts. */
const UNBOUNDED_CALLS = new Set(['join', 'lastIndexOf', 'duration']);

function checkCall(node: ASTNode): void {
  if (node.op !== 'call' && node.op !== 'rcall') return;
  const [name] = node.args;
  if (UNBOUNDED_CALLS.has(name)) throw faultAt(node, `${name}() is not available, because its cost has no bound`);
  if (node.op === 'rcall' && name === 'capture') checkPattern(node);
}

/** `inputs.port` and `inputs['port']` both name the member `port`. */
function checkMember(node: ASTNode, members: Record<string, readonly string[] | undefined>): void {
  if (node.op !== '.' && node.op !== '[]') return;
  const [owner, key] = node.args;
  const name = typeof key === 'string' ? key : key.op === 'value' ? String(key.args) : undefined;
  if (owner.op !== 'id' || name === undefined || !Object.hasOwn(members, owner.args)) return;
  if (!members[owner.args]?.includes(name))
    throw faultAt(node, `${owner.args}.${name} is not declared, or is a secret`);
}

interface Checkable {
  setMeta(key: 'check', check: (checker: { getType(name: string): unknown }) => unknown): void;
}

/** Types a null or a number as dyn where it is compared or chosen, which allows `x ? 1.5 : null` and `double(x) == 1`. */
function loosenLiterals(ast: ASTNode): void {
  for (const node of nodesOf(ast)) {
    if (node.op !== '?:' && node.op !== '==' && node.op !== '!=') continue;
    for (const operand of node.args.slice(-2)) {
      if (operand.op !== 'value' || !(operand.args === null || ['number', 'bigint'].includes(typeof operand.args)))
        continue;
      // The library's macros use this method, which its declarations leave out.
      (operand as unknown as Checkable).setMeta('check', (checker) => checker.getType('dyn'));
    }
  }
}

function toNumber(value: unknown): number | null {
  if (value === null) return null;
  const isNumeric = typeof value === 'string' ? value.trim() !== '' : typeof value !== 'object';
  const number = isNumeric ? Number(value) : Number.NaN;
  if (Number.isNaN(number)) throw new Error('number() was given something that is no number');
  return number;
}

function registerReplyFunctions(environment: Environment): void {
  // Their results are dyn, so that they can be null and compare with ints and doubles alike.
  environment.registerFunction('number(dyn): dyn', toNumber);
  environment.registerFunction('round(dyn, int): dyn', (value: unknown, digits: bigint) => {
    const number = toNumber(value);
    return number === null ? null : Number(number.toFixed(Number(digits)));
  });
  environment.registerFunction('string.capture(string): dyn', (text: string, source: string) => {
    const pattern = compiledPattern(source);
    spend(text.length * pattern.programSize());
    const matcher = pattern.matcher(text);
    return matcher.find() ? matcher.group(Math.min(pattern.groupCount(), 1)) : null;
  });
}

/**
 * Makes a compiler for expressions of any type over the named variables. It throws an `ExpressionError` for anything
 * that does not parse or type-check, or that reads a member which `members` does not list for its variable.
 */
export function valueCompiler(
  names: readonly string[],
  types: ReadonlyMap<string, string> = new Map(),
): (source: string, members?: Record<string, readonly string[]>) => ValueExpression {
  const environment = evaluationEnvironment((text, pattern) => spend(text.length * pattern.programSize()));
  registerReplyFunctions(environment);
  for (const name of names) environment.registerVariable(name, types.get(name) ?? 'dyn');

  return (source, members = {}) => {
    const checkNode = (node: ASTNode): void => {
      checkCall(node);
      checkMember(node, members);
    };
    const { evaluate, type = 'dyn' } = compileChecked(environment, source, checkNode, loosenLiterals);
    return { type, evaluate: metered(evaluate.ast, evaluate) };
  };
}

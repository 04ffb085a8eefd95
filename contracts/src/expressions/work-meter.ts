import type { ASTNode } from '@marcbachmann/cel-js';
import { nodesOf } from './syntax.ts';

/** A unit is about the work of handling one character. */
const MAX_UNITS = 8_000_000;
const STEP_UNITS = 30;
const ERROR_UNITS = 2000;
const TIME_ZONE_UNITS = 50_000;

/** Made once: a loop swallows errors, and would otherwise build one for each item that is left. */
const exhausted = new Error('The expression needs too much work for this reply');

/** Evaluation is synchronous, so one count serves all expressions. */
let unitsLeft = 0;

export function spend(units: number): void {
  unitsLeft -= units;
  if (unitsLeft < 0) throw exhausted;
}

function spendOn(value: unknown): void {
  spend(STEP_UNITS);
  if (typeof value === 'string' || value instanceof Uint8Array) spend(value.length);
  else if (typeof value === 'object' && value !== null) {
    for (const member of Array.isArray(value) ? value : Object.entries(value)) spendOn(member);
  }
}

type Step = (...context: unknown[]) => unknown;

/** The library has no hook for this. It runs a node through `evaluate`, which it replaces on the first run. */
function meter(node: ASTNode, isOnlyIndexed: boolean): void {
  let step: Step = Reflect.get(node, 'evaluate');
  const units =
    node.op === 'rcall' && /^get[A-Z]/.test(node.args[0]) && node.args[2].length > 0 ? TIME_ZONE_UNITS : STEP_UNITS;
  const paying: Step = (...context) => {
    spend(units);
    try {
      const value = step.apply(node, context);
      if (!isOnlyIndexed) spendOn(value);
      return value;
    } catch (error) {
      spend(ERROR_UNITS);
      throw error;
    }
  };
  Object.defineProperty(node, 'evaluate', {
    get: () => paying,
    set: (replacement: Step) => {
      step = replacement;
    },
  });
}

/**
 * Bounds an expression's time and memory, alike on any machine. Each step pays for the size of the value that it
 * hands on, and no operation costs much more than its operands.
 */
export function metered(ast: ASTNode, evaluate: (variables: object) => unknown): (variables: object) => unknown {
  const nodes = [...nodesOf(ast)];
  const indexed = new Set(nodes.map((node) => (node.op === '.' || node.op === '[]' ? node.args[0] : undefined)));
  for (const node of nodes) meter(node, indexed.has(node));
  return (variables) => {
    unitsLeft = MAX_UNITS;
    const value = evaluate(variables);
    spend(0);
    return value;
  };
}

import {
  type ASTNode,
  TypeError as CelTypeError,
  Environment,
  ParseError,
  type ParseResult,
} from '@marcbachmann/cel-js';
import { ExpressionError } from './expression-error.ts';

export function celEnvironment(): Environment {
  return new Environment({
    homogeneousAggregateLiterals: false,
    limits: { maxAstNodes: 1000, maxDepth: 50, maxListElements: 500, maxMapEntries: 100, maxCallArguments: 8 },
  });
}

export function positioned(error: unknown, source: string): unknown {
  if (!(error instanceof ParseError || error instanceof CelTypeError)) return error;
  return new ExpressionError(error.summary, source, error.range?.start ?? 0);
}

export function parseCel(environment: Environment, source: string): ParseResult {
  try {
    return environment.parse(source);
  } catch (error) {
    throw positioned(error, source);
  }
}

export function faultAt(node: ASTNode, reason: string): ExpressionError {
  return new ExpressionError(reason, node.input, node.start);
}

/** The node and everything below it. */
export function* nodesOf(node: ASTNode): Generator<ASTNode> {
  yield node;
  if (node.op === 'value') return;
  const parts: unknown[] = [node.args].flat(2);
  for (const part of parts) {
    // Arguments are names or nodes.
    if (typeof part === 'object' && part !== null) yield* nodesOf(part as ASTNode);
  }
}

import type { ASTNode } from '@marcbachmann/cel-js';
import { faultAt } from './syntax.ts';

/** The value of a parameter. A stand-in has only its type, for checking a filter before any value is known. */
export interface Binding {
  value: string | number | boolean;
  isStandIn?: true;
}

export type Bindings = ReadonlyMap<string, Binding>;

export const STAND_INS = {
  string: { value: '', isStandIn: true },
  number: { value: 0, isStandIn: true },
  boolean: { value: true, isStandIn: true },
  time: { value: '1970-01-01T00:00:00Z', isStandIn: true },
} as const satisfies Record<string, Binding>;

export function isStandIn(node: ASTNode): boolean {
  return 'isStandIn' in node && node.isStandIn === true;
}

/** Puts a literal in the place of each `params.name`, after parsing, so a value can never be read as syntax. */
export function bind(node: ASTNode, bindings: Bindings): ASTNode {
  if (node.op === 'value') return node;
  const { op, input, start } = node;
  // The filter parser reads only these properties of a node, and each copy keeps the form of its `args`.
  const copy = (parts: object): ASTNode => ({ op, input, start, ...parts }) as ASTNode;
  if (node.op === '.' && node.args[0].op === 'id' && node.args[0].args === 'params') {
    const binding = bindings.get(node.args[1]);
    if (!binding) throw faultAt(node, `"${node.args[1]}" is not a parameter that always has a value`);
    return copy({ op: 'value', args: binding.value, isStandIn: binding.isStandIn });
  }
  const bindPart = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(bindPart);
    // Arguments are names or nodes.
    return typeof part === 'object' && part !== null ? bind(part as ASTNode, bindings) : part;
  };
  return copy({ args: bindPart(node.args) });
}

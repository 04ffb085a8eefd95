import type { ASTNode } from '@marcbachmann/cel-js';
import type { FieldType, FieldTypes } from '../field-types.ts';
import { isId, isStorable, TimeInput } from '../fields.ts';
import { isStandIn } from './bindings.ts';
import type { Literal, Term } from './filter.ts';
import { faultAt } from './syntax.ts';

const STRING: FieldType = { kind: 'string', nullable: false };

export function isLiteral(node: ASTNode): boolean {
  return node.op === 'value' || node.op === '-_' || (node.op === 'call' && node.args[0] === 'timestamp');
}

export function termOf(node: ASTNode, fields: FieldTypes): Term {
  if (node.op === 'id') {
    const type = fields.get(node.args);
    if (!type) throw faultAt(node, `Unknown field "${node.args}". The fields are ${[...fields.keys()].join(', ')}`);
    return { field: node.args, type };
  }
  if (node.op === '.' || node.op === '[]') {
    const [owner, key] = node.args;
    const { field, type } = termOf(owner, fields);
    if (type.kind !== 'labels') throw faultAt(node, `"${field}" has no parts to select`);
    return { field, type: STRING, label: typeof key === 'string' ? key : stringOf(key) };
  }
  if (node.op === 'rcall' && node.args[0] === 'lowerAscii' && node.args[2].length === 0) {
    const term = textTermOf(node.args[1], fields);
    return { ...term, type: { ...STRING, nullable: term.type.nullable }, lowerCase: true };
  }
  throw faultAt(node, 'Expected a field or a label here');
}

export function textTermOf(node: ASTNode, fields: FieldTypes): Term {
  const term = termOf(node, fields);
  if (term.type.kind !== 'string') throw faultAt(node, `"${term.field}" is not text`);
  return term;
}

export function stringOf(node: ASTNode): string {
  if (node.op !== 'value' || typeof node.args !== 'string') throw faultAt(node, 'Expected quoted text here');
  if (!isStorable(node.args)) throw faultAt(node, 'Text must be valid Unicode without NUL characters');
  return node.args;
}

function numberOf(node: ASTNode): number {
  if (node.op === '-_') return -numberOf(node.args);
  if (node.op === 'value' && (typeof node.args === 'number' || typeof node.args === 'bigint')) return Number(node.args);
  throw faultAt(node, 'Expected a number here');
}

function timeOf(node: ASTNode): string {
  const [argument = node] = node.op === 'call' && node.args[0] === 'timestamp' ? node.args[1] : [];
  const time = TimeInput.safeParse(stringOf(argument));
  if (!time.success) throw faultAt(argument, 'Expected an RFC 3339 time such as "2026-01-05T10:00:00Z"');
  return new Date(time.data).toISOString();
}

/** A value that the term can be compared with. */
export function literalFor({ field, type }: Term, node: ASTNode): Literal {
  if (node.op === 'value' && node.args === null) return null;
  switch (type.kind) {
    case 'number':
      return numberOf(node);
    case 'time':
      return timeOf(node);
    case 'boolean':
      if (node.op === 'value' && typeof node.args === 'boolean') return node.args;
      throw faultAt(node, 'Expected true or false here');
    case 'id':
      if (isId(stringOf(node)) || isStandIn(node)) return stringOf(node).toLowerCase();
      throw faultAt(node, `"${field}" is an id, and this is not one`);
    case 'string':
      if (!type.values || type.values.includes(stringOf(node)) || isStandIn(node)) return stringOf(node);
      throw faultAt(node, `"${field}" is one of ${type.values.join(', ')}`);
    default:
      throw faultAt(node, `"${field}" cannot be compared as a whole. Test one member, as in "x" in ${field}`);
  }
}

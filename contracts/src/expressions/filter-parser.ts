import type { ASTNode } from '@marcbachmann/cel-js';
import type { FieldTypes } from '../field-types.ts';
import { type Bindings, bind } from './bindings.ts';
import type { Comparator, Filter, Literal, Term } from './filter.ts';
import { isLiteral, literalFor, stringOf, termOf, textTermOf } from './filter-terms.ts';
import { portablePattern } from './portable-pattern.ts';
import { celEnvironment, faultAt, parseCel } from './syntax.ts';

const environment = celEnvironment();
const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==', '!=': '!=' } as const;

const not = (inner: Filter): Filter => ({ op: 'not', inner });

export function holds(comparator: Comparator, difference: number): boolean {
  return difference === 0 ? comparator.endsWith('=') : comparator.startsWith(difference < 0 ? '<' : '>');
}

function ordering(term: Term, comparator: Comparator, value: Literal, node: ASTNode): Filter {
  if (value === null || typeof value === 'boolean' || term.type.kind === 'id') throw faultAt(node, 'This has no order');
  const { ranked, values = [] } = term.type;
  if (!ranked) return { op: 'order', term, comparator, value };
  const rank = values.indexOf(String(value));
  return { op: 'in', term, values: values.filter((_, index) => holds(comparator, index - rank)) };
}

function comparison(operator: keyof typeof MIRRORED, [left, right]: [ASTNode, ASTNode], fields: FieldTypes): Filter {
  if (isLiteral(left) && !isLiteral(right)) return comparison(MIRRORED[operator], [right, left], fields);
  const term = termOf(left, fields);
  const value = literalFor(term, right);
  if (operator === '==') return { op: 'in', term, values: [value] };
  if (operator === '!=') return not({ op: 'in', term, values: [value] });
  return ordering(term, operator, value, right);
}

function membership([member, collection]: [ASTNode, ASTNode], fields: FieldTypes): Filter {
  if (collection.op === 'list') {
    const term = termOf(member, fields);
    if (term.type.kind === 'labels' || term.type.kind === 'strings')
      throw faultAt(member, 'Expected a single value here');
    return { op: 'in', term, values: collection.args.map((item) => literalFor(term, item)) };
  }
  const term = termOf(collection, fields);
  if (term.type.kind !== 'labels' && term.type.kind !== 'strings')
    throw faultAt(collection, 'Expected a list or labels here');
  return { op: 'has', term, member: stringOf(member) };
}

function presence(node: ASTNode, fields: FieldTypes): Filter {
  const [argument] = node.op === 'call' && node.args[0] === 'has' ? node.args[1] : [];
  if (argument?.op !== '.') throw faultAt(node, 'The only function here is has(labels.name)');
  const { field } = termOf(argument, fields);
  return { op: 'has', term: { field, type: { kind: 'labels', nullable: false } }, member: argument.args[1] };
}

function textTest(node: ASTNode & { op: 'rcall' }, fields: FieldTypes): Filter {
  const [op, receiver, [argument, extra]] = node.args;
  if (op !== 'startsWith' && op !== 'endsWith' && op !== 'contains' && op !== 'matches') {
    throw faultAt(node, `${op}() is not a test. The tests on text are startsWith, endsWith, contains and matches`);
  }
  if (!argument || extra) throw faultAt(node, `${op}() takes one argument`);
  const term = textTermOf(receiver, fields);
  const text = stringOf(argument);
  return { op, term, text: op === 'matches' ? portablePattern(text, (reason) => faultAt(argument, reason)) : text };
}

function filterOf(node: ASTNode, fields: FieldTypes): Filter {
  switch (node.op) {
    case '&&':
    case '||':
      return {
        op: node.op === '&&' ? 'and' : 'or',
        left: filterOf(node.args[0], fields),
        right: filterOf(node.args[1], fields),
      };
    case '!_':
      return not(filterOf(node.args, fields));
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return comparison(node.op, node.args, fields);
    case 'in':
      return membership(node.args, fields);
    case 'call':
      return presence(node, fields);
    case 'rcall':
      return textTest(node, fields);
    case 'value':
      if (typeof node.args === 'boolean') return { op: 'constant', value: node.args };
      break;
    case 'id': {
      const term = termOf(node, fields);
      if (term.type.kind === 'boolean') return { op: 'in', term, values: [true] };
    }
  }
  throw faultAt(node, 'Expected a test that is true or false, such as name == "amp-1"');
}

/** Parses and type-checks the part of CEL that both SQL and memory can run. Throws an `ExpressionError`. */
export function parseFilter(source: string, fields: FieldTypes, bindings?: Bindings): Filter {
  if (source.trim() === '') return { op: 'constant', value: true };
  const { ast } = parseCel(environment, source);
  return filterOf(bindings ? bind(ast, bindings) : ast, fields);
}

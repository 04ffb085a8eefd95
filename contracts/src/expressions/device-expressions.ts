import { valueCompiler } from './value.ts';

/** A compiler for each place in a component type that holds an expression, with the variables that it sees there. */
export const deviceExpressions = {
  value: valueCompiler(['reply', 'inputs']),
  cell: valueCompiler(['reply', 'inputs', 'row']),
  computed: valueCompiler(['inputs', 'args']),
  succeeds: valueCompiler(['reply', 'inputs', 'args']),
};

export type ExpressionPlace = keyof typeof deviceExpressions;

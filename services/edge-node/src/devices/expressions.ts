import { deviceExpressions, type ExpressionPlace, type ValueExpression } from '@fleetglass/contracts/expressions';

const MAX_COMPILED = 5000;
const compiled = new Map<string, ValueExpression>();

/** Components of one type share each compiled expression. */
export function evaluate(place: ExpressionPlace, source: string, variables: object): unknown {
  const key = `${place} ${source}`;
  let expression = compiled.get(key);
  if (!expression) {
    if (compiled.size >= MAX_COMPILED) compiled.clear();
    expression = deviceExpressions[place](source);
    compiled.set(key, expression);
  }
  return expression.evaluate(variables);
}

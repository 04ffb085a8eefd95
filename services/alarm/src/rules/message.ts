import { ExpressionError } from '@fleetglass/contracts/expressions';
import { Liquid, LiquidError, type Template } from 'liquidjs';
import type { Variables } from '../evaluation/transition.ts';

const MAX_MESSAGE_LENGTH = 2048;
const MAX_RENDERED_PARTS = 1000;

export interface MessageFacts extends Variables {
  key: string;
  rule: { name: string; severity: string };
}

/** Never throws: an alarm must open even when its template fails. */
export type Message = (facts: MessageFacts) => string;

const liquid = new Liquid({
  templates: {},
  ownPropertyOnly: true,
  strictFilters: true,
  timezoneOffset: 0,
  parseLimit: 10_000,
  renderLimit: 100,
  memoryLimit: 20_000,
});
// No files, and no loops: a storm renders thousands of messages, so even the time limit would add up to a stall.
for (const tag of ['include', 'render', 'layout', 'block', 'for', 'tablerow']) delete liquid.tags[tag];
for (const filter of Object.keys(liquid.filters)) if (filter.endsWith('_exp')) delete liquid.filters[filter];

const plainMessage: Message = ({ rule, component, key, instance, value }) =>
  `${rule.name}: ${key}${instance ? ` (${instance})` : ''} of ${component.name} is ${value}`;

function parse(source: string): Template[] {
  try {
    return liquid.parse(source);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const position = error instanceof LiquidError ? error.token.begin : 0;
    throw new ExpressionError(error.message.replace(/, line:\d+, col:\d+$/, ''), source, position);
  }
}

export function compileMessage(source: string | null): Message {
  if (!source) return plainMessage;
  const template = parse(source);
  return (facts) => {
    try {
      const text = String(liquid.renderSync(template, facts, { templateLimit: MAX_RENDERED_PARTS }));
      // Filters can make what PostgreSQL cannot store.
      return text.slice(0, MAX_MESSAGE_LENGTH).replaceAll('\0', '').toWellFormed();
    } catch {
      return plainMessage(facts);
    }
  };
}

import { isDeepStrictEqual } from 'node:util';
import {
  ApiError,
  type CalcRule,
  calcRuleOperations,
  calcRuleReplica,
  calcRuleResource,
  componentFilterFields,
  durationMs,
  MAX_CALC_INPUTS,
  MAX_CALC_WAIT_MS,
} from '@fleetglass/contracts';
import { compileField, parseFilter } from '@fleetglass/contracts/expressions';
import {
  type Handler,
  serveCreate,
  serveDelete,
  serveReads,
  serveUpdate,
  sharedInTenant,
  type Table,
  type VersionedRow,
  type WriteCall,
} from '@fleetglass/runtime';
import { cycleThrough } from './dependencies.ts';
import { compileFormula } from './formula.ts';

type RuleRow = CalcRule & VersionedRow;

export const calcRuleTable: Table<RuleRow> = {
  resource: calcRuleResource,
  name: 'calc_rules',
  placement: sharedInTenant,
  replica: calcRuleReplica,
};

function checkFields({ owner, inputs, wait, stale_after }: CalcRule): void {
  const refuse = (field: string, message: string): never => {
    throw ApiError.onField('unacceptable', field, message);
  };
  const entries = Object.entries(inputs);
  if (entries.length === 0 || entries.length > MAX_CALC_INPUTS)
    refuse('inputs', `must have 1 to ${MAX_CALC_INPUTS} entries`);
  for (const [name, { reduce, role, each, default: fallback }] of entries) {
    if (reduce && owner !== 'system') refuse(`inputs.${name}.reduce`, 'reads members, so `owner` must be `system`');
    if (!reduce && (role ?? each) !== undefined) refuse(`inputs.${name}.reduce`, 'is needed with `role` or `each`');
    const type = reduce === 'any' || reduce === 'all' ? 'boolean' : 'number';
    if (reduce && fallback !== undefined && typeof fallback !== type)
      refuse(`inputs.${name}.default`, `must be a ${type}`);
  }
  if (durationMs(wait) > MAX_CALC_WAIT_MS) refuse('wait', 'must be at most 10m');
  if (stale_after !== null && durationMs(stale_after) === 0) refuse('stale_after', 'must be longer than 0s');
}

/** Sees the rule as it would be stored. Saves take turns from here to their commit, so two cannot close a cycle unseen. */
async function checkRule(rule: RuleRow, { store }: WriteCall): Promise<RuleRow> {
  checkFields(rule);
  compileField('invalid_expression', 'scope', () => parseFilter(rule.scope ?? '', componentFilterFields));
  compileFormula(rule);
  await store.serialize('calc rules');
  const cycle = cycleThrough(rule, await store.unscoped().select(calcRuleTable, (sql) => sql`t.id <> ${rule.id}`));
  if (!cycle) return rule;
  const chain = cycle.map(({ name, key }) => `${name} (${key})`).join(' reads ');
  throw ApiError.onField('unacceptable', 'inputs', `would make a cycle: ${chain}`);
}

export const calcRuleHandlers: Handler[] = [
  ...serveReads(calcRuleOperations, calcRuleTable),
  serveCreate(calcRuleOperations.create, calcRuleTable, (input) => input, checkRule),
  serveUpdate(
    calcRuleOperations.update,
    calcRuleTable,
    (changes, _call, before) => {
      const { expression = before.expression, inputs = before.inputs } = changes;
      const isSame = expression === before.expression && isDeepStrictEqual(inputs, before.inputs);
      return isSame ? changes : { ...changes, error_count: 0, last_error: null };
    },
    checkRule,
  ),
  serveDelete(calcRuleOperations.delete, calcRuleTable),
];

import { alarmRuleOperations } from '@fleetglass/contracts';
import { type Handler, serveCreate, serveDelete, serveReads, serveUpdate } from '@fleetglass/runtime';
import { checkRule } from './compile.ts';
import { ruleTable } from './store.ts';

export const ruleHandlers: Handler[] = [
  ...serveReads(alarmRuleOperations, ruleTable),
  serveCreate(alarmRuleOperations.create, ruleTable, (input) => {
    checkRule(input);
    return input;
  }),
  serveUpdate(alarmRuleOperations.update, ruleTable, (changes, _call, before) => {
    checkRule(changes);
    const { fire = before.fire, clear = before.clear } = changes;
    return fire === before.fire && clear === before.clear ? changes : { ...changes, error_count: 0, last_error: null };
  }),
  // The lanes resolve its alarms when the deletion reaches their replica.
  serveDelete(alarmRuleOperations.delete, ruleTable),
];

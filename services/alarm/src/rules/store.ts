import { type AlarmRule, alarmRuleReplica, alarmRuleResource } from '@fleetglass/contracts';
import { type Sql, sharedInTenant, type Table, type VersionedRow } from '@fleetglass/runtime';

export const ruleTable: Table<AlarmRule & VersionedRow> = {
  resource: alarmRuleResource,
  name: 'alarm_rules',
  placement: sharedInTenant,
  replica: alarmRuleReplica,
};

export interface RuleErrors {
  count: number;
  last: string;
}

/** Bookkeeping: no new version and no audit row. Lanes lock the rules in one order. */
export async function addRuleErrors(sql: Sql, errors: ReadonlyMap<string, RuleErrors>): Promise<void> {
  for (const [id, { count, last }] of [...errors].sort(([left], [right]) => (left < right ? -1 : 1))) {
    await sql`update alarm_rules set error_count = error_count + ${count}, last_error = ${last} where id = ${id}`;
  }
}

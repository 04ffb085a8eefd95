import { alarmRuleReplica } from '@fleetglass/contracts';
import type { Facts, ServiceContext } from '@fleetglass/runtime';
import { compileRule, type Rule, type RuleEntry } from '../rules/compile.ts';

/** What a scope is a filter over. */
export type Owner = Omit<Facts, 'layers'>;

/** The rules and components as they are now. */
export interface Fleet {
  rule(id: string): Rule | undefined;
  rulesOn(tenantId: string, key: string): Rule[];
  owner(id: string): Owner | undefined;
}

export interface Edits {
  ruleIds: Set<string>;
  ownerIds: Set<string>;
}

export interface LiveFleet extends Fleet {
  catchUp(): Promise<void>;
  /** Adds the id of whatever changes to `edits`, until the returned function is called. */
  collect(edits: Edits): () => void;
}

export function replicatedFleet({ model, fleet }: ServiceContext): LiveFleet {
  const rules = model.of(alarmRuleReplica);
  const rulesOn = rules.index(({ tenant_id, key }) => [`${tenant_id} ${key}`]);
  const compiled = new WeakMap<RuleEntry, Rule>();
  const ruleOf = (entry: RuleEntry): Rule => {
    const rule = compiled.get(entry) ?? compileRule(entry);
    compiled.set(entry, rule);
    return rule;
  };

  return {
    catchUp: () => model.catchUp(),
    rule(id) {
      const entry = rules.get(id);
      return entry && ruleOf(entry);
    },
    rulesOn: (tenantId, key) => Array.from(rulesOn(`${tenantId} ${key}`), ruleOf),
    owner: (id) => fleet.facts(id),
    collect({ ruleIds, ownerIds }) {
      const stops = [
        rules.onChange((before, after) => ruleIds.add((after ?? before)?.id ?? '')),
        fleet.onChange((ids) => {
          for (const id of ids) ownerIds.add(id);
        }),
      ];
      return () => {
        for (const stop of stops) stop();
      };
    },
  };
}

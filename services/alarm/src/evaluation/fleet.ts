import {
  alarmRuleReplica,
  type Component,
  componentReplica,
  componentTypeReplica,
  locationReplica,
  nodeReplica,
} from '@fleetglass/contracts';
import type { Model } from '@fleetglass/runtime';
import { compileRule, type Rule, type RuleEntry } from '../rules/compile.ts';

/** A component as the API shows it, which is what a scope is a filter over. */
export type Owner = Omit<Component, 'inputs'> & { tenant_id: string };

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

export function replicatedFleet(model: Model): LiveFleet {
  const rules = model.of(alarmRuleReplica);
  const components = model.of(componentReplica);
  const locations = model.of(locationReplica);
  const types = model.of(componentTypeReplica);
  const nodes = model.of(nodeReplica);
  const rulesOn = rules.index(({ tenant_id, key }) => [`${tenant_id} ${key}`]);
  const referringTo = components.index(({ location_id, type_id, node_id }) => [location_id, type_id, node_id]);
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
    owner(id) {
      const entry = components.get(id);
      if (!entry) return undefined;
      const { location_id, type_id, node_id, ...fields } = entry;
      return {
        ...fields,
        location: locations.get(location_id)?.name ?? null,
        type: types.get(type_id)?.name ?? null,
        node: nodes.get(node_id)?.name ?? null,
      };
    },
    collect({ ruleIds, ownerIds }) {
      const stops = [
        rules.onChange((before, after) => ruleIds.add((after ?? before)?.id ?? '')),
        components.onChange((before, after) => ownerIds.add((after ?? before)?.id ?? '')),
        ...[locations, types, nodes].map((named) =>
          named.onChange((before, after) => {
            if (after && before?.name !== after.name) for (const { id } of referringTo(after.id)) ownerIds.add(id);
          }),
        ),
      ];
      return () => {
        for (const stop of stops) stop();
      };
    },
  };
}

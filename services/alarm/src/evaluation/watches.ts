import type { Series } from '@fleetglass/contracts';
import type { Rule } from '../rules/compile.ts';
import type { Confirmation } from './confirmation.ts';
import type { Edits, Fleet, Owner } from './fleet.ts';
import { onEdit, QUIET, type State } from './transition.ts';

/** What must survive a restart of one rule on one series. */
export interface SavedWatch {
  ruleId: string;
  series: Series;
  state: State;
  alarmId: string | null;
  confirmation: Confirmation | null;
}

export interface Watch extends SavedWatch {
  rule: Rule;
  owner: Owner;
}

export type EndReason = 'rule_deleted' | 'component_deleted' | 'out_of_scope';

export interface WatchListener {
  /** The watch goes on, under a rule or an owner that may have changed. */
  kept(watch: Watch, state: State): void;
  ended(watch: SavedWatch, reason: EndReason): void;
}

interface Watched {
  series: Series;
  watches: Watch[];
}

function applies(rule: Rule, owner: Owner, series: Series): boolean {
  return rule.entry.key === series.key && rule.entry.tenant_id === owner.tenant_id && rule.covers(owner);
}

function quietWatch(rule: Rule, owner: Owner, series: Series): Watch {
  return { ruleId: rule.entry.id, series, state: QUIET, alarmId: null, confirmation: null, rule, owner };
}

/** Knows which rules apply to which series, so that no scope is tested for a sample. */
export class Watches {
  readonly #fleet: Fleet;
  readonly #listener: WatchListener;
  readonly #byOwner = new Map<string, { owner: Owner | undefined; members: Watched[] }>();

  constructor(fleet: Fleet, listener: WatchListener) {
    this.#fleet = fleet;
    this.#listener = listener;
  }

  /** Called once for a series. The list that it returns is kept current in place. */
  add(series: Series, saved: readonly SavedWatch[] = []): readonly Watch[] {
    const group = this.#byOwner.get(series.componentId) ?? {
      owner: this.#fleet.owner(series.componentId),
      members: [],
    };
    this.#byOwner.set(series.componentId, group);
    const watched: Watched = { series, watches: [] };
    group.members.push(watched);
    this.#bind(watched, group.owner, saved, this.#rulesOn(group.owner, series));
    return watched.watches;
  }

  /** An edited rule is tested against every series, and an edited owner against every rule. Nothing else is. */
  apply({ ruleIds, ownerIds }: Edits): void {
    for (const id of ownerIds) {
      const group = this.#byOwner.get(id);
      if (!group) continue;
      group.owner = this.#fleet.owner(id);
      for (const watched of group.members) {
        this.#bind(watched, group.owner, watched.watches.splice(0), this.#rulesOn(group.owner, watched.series));
      }
    }
    if (ruleIds.size === 0) return;
    const rules = [...ruleIds].flatMap((id) => this.#fleet.rule(id) ?? []);
    for (const { owner, members } of this.#byOwner.values()) {
      for (const watched of members) {
        const edited: Watch[] = [];
        for (const watch of watched.watches.splice(0))
          (ruleIds.has(watch.ruleId) ? edited : watched.watches).push(watch);
        this.#bind(watched, owner, edited, rules);
      }
    }
  }

  #rulesOn(owner: Owner | undefined, { key }: Series): Rule[] {
    return owner ? this.#fleet.rulesOn(owner.tenant_id, key) : [];
  }

  /** Adds a watch for each candidate that applies, carrying over the former one. The other former ones end. */
  #bind(
    { series, watches }: Watched,
    owner: Owner | undefined,
    former: readonly SavedWatch[],
    candidates: Rule[],
  ): void {
    const left = new Set(former);
    for (const rule of candidates) {
      if (!owner || !applies(rule, owner, series)) continue;
      const saved = former.find(({ ruleId }) => ruleId === rule.entry.id);
      if (!saved) {
        watches.push(quietWatch(rule, owner, series));
        continue;
      }
      left.delete(saved);
      const watch = Object.assign(saved, { rule, owner });
      watches.push(watch);
      this.#listener.kept(
        watch,
        onEdit(rule, watch.state, { instance: series.instance, vars: owner.vars, component: owner }),
      );
    }
    for (const watch of left) {
      const reason = this.#fleet.rule(watch.ruleId) ? 'out_of_scope' : 'rule_deleted';
      this.#listener.ended(watch, owner ? reason : 'component_deleted');
    }
  }
}

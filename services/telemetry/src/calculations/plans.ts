import { hash } from 'node:crypto';
import { calcRuleReplica, componentFilterFields, durationMs, type EntryOf } from '@fleetglass/contracts';
import { compareText, filterPredicate, parseFilter } from '@fleetglass/contracts/expressions';
import type { Facts, Fleet, Replica, ServiceContext } from '@fleetglass/runtime';
import type { SeriesName } from '../series/registry.ts';
import type { Course } from './advance.ts';
import { reads } from './dependencies.ts';
import { CalcFailure, compileFormula, type Formula } from './formula.ts';

/** What a result is given to come round through the stream to a rule that reads it. */
const HOP_MS = 1000;

type RuleEntry = EntryOf<typeof calcRuleReplica>;

interface Rule {
  entry: RuleEntry;
  covers(owner: Facts): boolean;
  formula: Formula;
}

/** One rule on one owner. */
export interface Plan extends Course {
  rule: RuleEntry;
  sources: ReadonlyMap<string, SeriesName>;
  /** Changes whenever what is held for the plan may no longer fit it. */
  signature: string;
}

export const sourceOf = ({ componentId, key, instance }: SeriesName): string =>
  JSON.stringify([componentId, key, instance]);

function compileRule(entry: RuleEntry): Rule {
  try {
    const covers = filterPredicate(parseFilter(entry.scope ?? '', componentFilterFields));
    return { entry, covers, formula: compileFormula(entry) };
  } catch (error) {
    // Another version saved it. It fails on every sample, and the other rules carry on.
    const formula = (): never => {
      throw new CalcFailure(`The rule does not compile: ${error}`);
    };
    return { entry, covers: () => true, formula };
  }
}

/** Which calculations each component and system has, as the rules and the fleet are now. */
export class Plans {
  readonly rules: Replica<RuleEntry>;
  readonly rulesIn: (tenantId: string) => ReadonlySet<RuleEntry>;
  readonly #readers: (tenantAndKey: string) => ReadonlySet<RuleEntry>;
  readonly #fleet: Fleet;
  readonly #compiled = new WeakMap<RuleEntry, Rule>();
  readonly #waitsMs = new Map<RuleEntry, number>();
  #plans = new WeakMap<Facts, Map<string, Plan>>();

  constructor({ model, fleet }: ServiceContext) {
    this.#fleet = fleet;
    this.rules = model.of(calcRuleReplica);
    this.rulesIn = this.rules.index(({ tenant_id }) => [tenant_id]);
    this.#readers = this.rules.index(({ tenant_id, inputs }) =>
      Object.values(inputs).map(({ key }) => `${tenant_id} ${key}`),
    );
    this.rules.onChange(() => {
      this.#plans = new WeakMap();
      this.#waitsMs.clear();
    });
  }

  get isEmpty(): boolean {
    return this.rules.values().next().done === true;
  }

  isRead(tenantId: string, key: string): boolean {
    return this.#readers(`${tenantId} ${key}`).size > 0;
  }

  /** By the key of the result. Of two rules with one key, the name that sorts first wins. */
  of(ownerId: string): ReadonlyMap<string, Plan> {
    const owner = this.#fleet.facts(ownerId);
    if (!owner) return new Map();
    let plans = this.#plans.get(owner);
    if (plans) return plans;
    plans = new Map();
    for (const entry of [...this.rulesIn(owner.tenant_id)].sort((left, right) => compareText(left.name, right.name))) {
      if (entry.owner !== owner.kind || plans.has(entry.key)) continue;
      const rule = this.#compiled.get(entry) ?? compileRule(entry);
      this.#compiled.set(entry, rule);
      if (rule.covers(owner)) plans.set(entry.key, this.#plan(rule, owner));
    }
    this.#plans.set(owner, plans);
    return plans;
  }

  #plan({ entry, formula }: Rule, owner: Facts): Plan {
    const staffing = this.#fleet.systems.get(owner.id)?.staffing ?? [];
    const sources = new Map<string, SeriesName>();
    const sourcesByInput = new Map<string, string[]>();
    for (const [input, { key, instance = '', reduce, role }] of Object.entries(entry.inputs)) {
      const roles = staffing.filter(({ name }) => role === undefined || name.toLowerCase() === role.toLowerCase());
      const ids = new Set(reduce ? roles.flatMap(({ member_ids }) => member_ids) : [owner.id]);
      const names = Array.from(ids, (componentId) => ({ componentId, key, instance }));
      for (const name of names) sources.set(sourceOf(name), name);
      sourcesByInput.set(input, names.map(sourceOf));
    }
    return {
      rule: entry,
      sources,
      signature: hash('sha256', JSON.stringify([entry.id, entry.version, owner.version, owner.vars]), 'base64url'),
      waitMs: this.#waitMs(entry),
      staleAfterMs: entry.stale_after === null ? Number.POSITIVE_INFINITY : durationMs(entry.stale_after),
      calculate: (valueAt) =>
        formula((input) => sourcesByInput.get(input)?.flatMap((source) => valueAt(source) ?? []) ?? [], owner.vars),
    };
  }

  /** A rule outwaits those that it reads. */
  #waitMs(entry: RuleEntry): number {
    const known = this.#waitsMs.get(entry);
    if (known !== undefined) return known;
    // Edits can arrive in an order that forms a cycle for a moment.
    this.#waitsMs.set(entry, 0);
    const feeders = [...this.rulesIn(entry.tenant_id)].filter((other) => reads(entry, other));
    const waitMs = Math.max(durationMs(entry.wait), ...feeders.map((feeder) => this.#waitMs(feeder) + HOP_MS));
    this.#waitsMs.set(entry, waitMs);
    return waitMs;
  }
}

import {
  componentReplica,
  componentTypeReplica,
  DRIFT_KEY,
  datapointOf,
  desiredOf,
  type EncodableSeries,
  partitionOf,
} from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import type { Component } from '../admission/admission.ts';
import type { SeriesRegistry } from '../series/registry.ts';
import { judgedKeys, readingsOf } from './store.ts';
import { type Target, Watch } from './watch.ts';

export interface Watched {
  watch: Watch;
  tenantId: string;
  reportedId: number;
  drift: EncodableSeries;
}

/** The watches of one lane, kept in line with the replicas. History is their only store. */
export class Watchlist {
  /** By the id of the reported series, and by that of its `drift` series. */
  readonly bySeries = new Map<number, Watched>();
  /** Those whose `drift` series may be wrong. */
  readonly unsettled = new Set<Watched>();
  readonly #byComponent = new Map<string, Map<string, Watched>>();
  /** The keys that need a watch and have none yet, by component id. */
  readonly #missing = new Map<string, Set<string>>();
  readonly #context: ServiceContext;
  readonly #registry: SeriesRegistry;
  #listeners: (() => void)[] = [];

  constructor(context: ServiceContext, registry: SeriesRegistry) {
    this.#context = context;
    this.#registry = registry;
  }

  get isIncomplete(): boolean {
    return this.#missing.size > 0;
  }

  async open(lane: number): Promise<void> {
    const { model, fleet, unscoped } = this.#context;
    // A desired value may have been removed while nobody read the lane.
    for (const { component_id, key } of await judgedKeys(unscoped.sql, lane)) this.#want(component_id, key);
    const components = model.of(componentReplica);
    const follow = (component: Component, sinceMs?: number): void => {
      if (partitionOf(component.id) === lane) this.#follow(component, sinceMs);
    };
    for (const component of components.values()) follow(component);
    this.#listeners = [
      components.onChange((before, after) => (after ? follow(after) : before && this.#forget(before.id))),
      model.of(componentTypeReplica).onChange((_, type) => {
        for (const component of type ? fleet.componentsOf(type.id) : []) follow(component, Date.now());
      }),
    ];
  }

  /** Makes the missing watches. Everything that the lane has delivered must have been committed. */
  async complete(): Promise<void> {
    const { model, unscoped } = this.#context;
    await model.catchUp();
    const components = model.of(componentReplica);
    const wanted = [...this.#missing].flatMap(([componentId, keys]) => {
      const tenantId = components.get(componentId)?.tenant_id;
      return tenantId ? [...keys].map((key) => ({ tenantId, componentId, key })) : [];
    });
    this.#missing.clear();
    for (const [tenantId, keys] of Map.groupBy(wanted, (entry) => entry.tenantId)) {
      const names = keys.flatMap(({ componentId, key }) => [
        { componentId, key, instance: '' },
        { componentId, key: DRIFT_KEY, instance: key },
      ]);
      const series = await this.#registry.resolve(tenantId, names);
      const readings = await readingsOf(
        unscoped.sql,
        series.flatMap((one) => one?.id ?? []),
      );
      keys.forEach(({ componentId, key }, place) => {
        const [reported, drift, component] = [series[2 * place], series[2 * place + 1], components.get(componentId)];
        if (!reported || !drift || !component || this.#byComponent.get(componentId)?.has(key)) return;
        const watch = new Watch(this.#targetOf(component, key), readings.get(reported.id), readings.get(drift.id));
        const watched = { watch, tenantId, reportedId: reported.id, drift };
        this.#byComponent.set(componentId, (this.#byComponent.get(componentId) ?? new Map()).set(key, watched));
        this.bySeries.set(reported.id, watched).set(drift.id, watched);
        this.unsettled.add(watched);
      });
    }
  }

  close(): void {
    for (const stop of this.#listeners) stop();
  }

  #targetOf(component: Component, key: string, sinceMs = Date.parse(component.updated_at)): Target {
    const type = this.#context.model.of(componentTypeReplica).get(component.type_id);
    return { desired: desiredOf(component, key), tolerance: datapointOf(type, key)?.tolerance, sinceMs };
  }

  #want(componentId: string, key: string): void {
    this.#missing.set(componentId, (this.#missing.get(componentId) ?? new Set<string>()).add(key));
  }

  #follow(component: Component, sinceMs?: number): void {
    const watches = this.#byComponent.get(component.id);
    for (const key of Object.keys(component.desired)) if (!watches?.has(key)) this.#want(component.id, key);
    for (const [key, watched] of watches ?? []) {
      watched.watch.retarget(this.#targetOf(component, key, sinceMs));
      this.unsettled.add(watched);
    }
  }

  #forget(componentId: string): void {
    for (const watched of this.#byComponent.get(componentId)?.values() ?? []) {
      this.bySeries.delete(watched.reportedId);
      this.bySeries.delete(watched.drift.id);
      this.unsettled.delete(watched);
    }
    this.#byComponent.delete(componentId);
  }
}

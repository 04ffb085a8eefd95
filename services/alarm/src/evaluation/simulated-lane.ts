import {
  decodeSampleBatch,
  encodeSampleBatch,
  idBytes,
  type SampleBatch,
  type SampleValue,
} from '@fleetglass/contracts';
import type { Lane, Transaction } from '@fleetglass/runtime';
import type { AlarmEvent } from '../alarms/store.ts';
import { compileRule, type Rule, type RuleEntry } from '../rules/compile.ts';
import { SampleConsumer } from './consumer.ts';
import type { Edits, LiveFleet, Owner } from './fleet.ts';
import type { LaneState, LaneStore } from './store.ts';
import { QUIET } from './transition.ts';

const TENANT = '00000000-0000-7000-8000-000000000001';
const OWNER = '00000000-0000-7000-8000-000000000002';
const EPOCH = new Date(0).toISOString();

export type Point = [tsMs: number, value: SampleValue, seriesId?: number];

/** For tests: the real consumer on one component's series, with its stream, model and tables in memory. */
export class SimulatedLane {
  /** What has been written, and so survives a crash. */
  readonly events: AlarmEvent[] = [];
  errorCount = 0;
  /** Called with the number of events before each write, which it can fail by throwing. */
  onWrite: (events: number) => void = () => {};
  readonly #stream: SampleBatch[] = [];
  readonly #rules = new Map<string, Rule>();
  readonly #saved: LaneState = { position: 0, partway: null, watches: [], pages: [], names: new Map() };
  #owner: Owner | undefined;
  #edits: Edits | undefined;
  #consumer: SampleConsumer | undefined;
  #delivered = 0;
  #committed = 0;

  constructor(...rules: Partial<RuleEntry>[]) {
    for (const rule of rules) this.setRule(rule);
    this.setOwner({});
  }

  setRule({ name = 'rule', ...fields }: Partial<RuleEntry>): void {
    const defaults = {
      scope: null,
      key: 'level',
      fire: 'value > 5',
      clear: null,
      for: '0s',
      for_clear: '0s',
      message: null,
    };
    const entry = { id: name, name, tenant_id: TENANT, version: 1, severity: 'warning' as const, ...defaults };
    this.#rules.set(name, compileRule({ ...entry, ...this.#rules.get(name)?.entry, ...fields }));
    this.#edits?.ruleIds.add(name);
  }

  deleteRule(name = 'rule'): void {
    this.#rules.delete(name);
    this.#edits?.ruleIds.add(name);
  }

  setOwner(fields: Partial<Owner> | undefined): void {
    const identity = { id: OWNER, tenant_id: TENANT, version: 1, created_at: EPOCH, updated_at: EPOCH, name: 'amp' };
    this.#owner = fields && {
      ...identity,
      label: '',
      location: null,
      type: null,
      node: null,
      labels: {},
      kind: 'component',
      path: [],
      systems: [],
      groups: [],
      vars: {},
      ...fields,
    };
    this.#edits?.ownerIds.add(OWNER);
  }

  publish(points: readonly Point[]): void {
    const samples = points.map(([tsMs, value, id = 0]) => ({
      series: { id, componentId: OWNER, componentBytes: idBytes(OWNER), key: 'level', instance: id ? String(id) : '' },
      tsMs,
      value,
    }));
    const header = { tenant_id: TENANT, receivedAtMs: Date.now(), correlationId: 'test' };
    this.#stream.push(
      decodeSampleBatch(
        encodeSampleBatch(
          header,
          samples.toSorted((a, b) => a.tsMs - b.tsMs),
        ),
      ),
    );
  }

  /** Delivers what is waiting, one batch and one tick at a time, or just ticks. */
  async run(maxBatches = Number.POSITIVE_INFINITY): Promise<void> {
    this.#consumer ??= await SampleConsumer.open(this.#lane(), this.#fleet(), this.#store());
    await this.#consumer.tick();
    for (const message of this.#stream.slice(this.#delivered, this.#delivered + maxBatches)) {
      await this.#consumer.process([{ message, position: ++this.#delivered, trace: {} }]);
      await this.#consumer.tick();
    }
  }

  push(...points: Point[]): Promise<void> {
    this.publish(points);
    return this.run();
  }

  crash(): void {
    this.#consumer = undefined;
    this.#delivered = this.#committed;
  }

  /** Each alarm's opening and resolution, the latter with its reason unless it simply cleared. */
  alarms(rule = 'rule', seriesId = 0): (number | string | null)[][] {
    const instance = seriesId ? String(seriesId) : null;
    return this.events.flatMap((opening) => {
      if (opening.event !== 'opened' || opening.alarm.rule_id !== rule || opening.alarm.instance !== instance)
        return [];
      const ends = this.events.flatMap((end) => {
        if (end.event !== 'resolved' || end.id !== opening.id) return [];
        return end.reason === 'cleared' ? [end.atMs] : [end.atMs, end.reason];
      });
      return [[Date.parse(opening.alarm.opened_at), ...(ends.length > 0 ? ends : [null])]];
    });
  }

  #lane(): Lane {
    const hasBacklog = (): boolean => this.#delivered < this.#stream.length;
    // The store below never looks at its transaction.
    const write: Lane['write'] = (_cause, work) => work({} as Transaction);
    return {
      partition: 0,
      committed: this.#committed,
      missedMessages: false,
      get hasBacklog() {
        return hasBacklog();
      },
      write,
      commit: (cause, work) => {
        this.#committed = this.#delivered;
        return write(cause, work);
      },
    };
  }

  #fleet(): LiveFleet {
    return {
      catchUp: async () => {},
      rule: (id) => this.#rules.get(id),
      rulesOn: (_tenantId, key) => [...this.#rules.values()].filter(({ entry }) => entry.key === key),
      owner: (id) => (id === OWNER ? this.#owner : undefined),
      collect: (edits) => {
        this.#edits = edits;
        return () => {};
      },
    };
  }

  #store(): LaneStore {
    const saved = this.#saved;
    return {
      load: async () => ({ ...saved, watches: JSON.parse(JSON.stringify(saved.watches)), names: new Map() }),
      save: async (_transaction, { position, partway, outcome, pages }) => {
        this.onWrite(outcome.events.length);
        saved.position = position;
        saved.partway = partway;
        saved.pages = [...saved.pages.filter((old) => pages.every(({ page }) => page !== old.page)), ...pages];
        for (const { ruleId, series, state, alarmId, confirmation } of outcome.watches) {
          saved.watches = saved.watches.filter((old) => old.ruleId !== ruleId || old.series.id !== series.id);
          if (state !== QUIET) saved.watches.push({ ruleId, series, state, alarmId, confirmation });
        }
        this.events.push(...outcome.events);
        for (const { count } of outcome.errors.values()) this.errorCount += count;
        return [];
      },
    };
  }
}

import type { Lane, ServiceContext } from '@fleetglass/runtime';
import { announceChange } from '../mirror/source.ts';
import { HealthGraph } from './graph.ts';
import { HearingCheck } from './hearing.ts';
import { Pulses } from './pulses.ts';
import { type Hearing, judgeSilence, silentAfterMs } from './silence.ts';
import type { OpenAlarm, State } from './state.ts';
import { type AlarmNews, alarmNewsSince, HEALTH, saveChanges } from './store.ts';
import { allSubjectIds } from './subjects.ts';

interface Happening {
  atMs: number;
  apply(): void;
}

/** Turns alarms, samples and changes to the fleet into states and transitions. After a failure it must be dropped. */
export class Recorder {
  readonly close: () => void;
  readonly #context: ServiceContext;
  readonly #graph: HealthGraph;
  readonly #pulses = new Pulses();
  readonly #hearing: HearingCheck;
  /** When each component that is being heard will have been quiet for too long. */
  readonly #dueMs = new Map<string, number>();
  readonly #rearranged: Set<string>;
  #sweptUntilMs = 0;
  #alarmRevision: number | null;

  constructor(context: ServiceContext, stored: Map<string, State>, alarmRevision: number | null) {
    const { fleet } = context;
    this.#context = context;
    this.#graph = new HealthGraph(fleet, stored);
    this.#hearing = new HearingCheck(context);
    this.#alarmRevision = alarmRevision;
    this.#rearranged = new Set(allSubjectIds(fleet));
    const listeners = [
      fleet.onChange((ids) => {
        for (const id of ids) this.#rearranged.add(id);
      }),
      fleet.nodes.onChange((before, after) => {
        if (after && before?.status !== after.status)
          for (const { id } of fleet.componentsOf(after.id)) this.#rearranged.add(id);
      }),
    ];
    this.close = () => {
      for (const stop of listeners) stop();
    };
  }

  async step(lane: Lane): Promise<void> {
    const { model, unscoped } = this.#context;
    // Taken first, so that the pulses hold every sample that it vouches for.
    const hearing = this.#hearing.poll();
    const news = await alarmNewsSince(unscoped.sql, this.#alarmRevision ?? 0);
    const doubted = await this.#pulses.follow(unscoped.sql);
    if (news.length + doubted.size + this.#rearranged.size > 0) await model.catchUp();

    const nowMs = Date.now();
    this.#graph.rearrange(this.#rearranged, nowMs);
    for (const id of this.#rearranged) doubted.add(id);
    this.#rearranged.clear();
    if (hearing.untilMs > this.#sweptUntilMs) {
      for (const [id, dueMs] of this.#dueMs) if (dueMs <= hearing.untilMs) doubted.add(id);
      this.#sweptUntilMs = hearing.untilMs;
    }
    const happenings = [
      ...news.flatMap((item) => this.#ofAlarm(item, nowMs)),
      ...[...doubted].flatMap((id) => this.#ofSilence(id, hearing, nowMs)),
    ];
    for (const { apply } of happenings.sort((left, right) => left.atMs - right.atMs)) apply();

    const changes = this.#graph.takeChanges();
    if (changes.states.size + news.length === 0 && this.#alarmRevision !== null) return;
    const alarmRevision = news.reduce((newest, { revision }) => Math.max(newest, revision), this.#alarmRevision ?? 0);
    const endedAlarmIds = news.filter(({ is_open }) => !is_open).map(({ alarm }) => alarm.id);
    await lane.write({ operation: 'view.health' }, ({ sql }) =>
      saveChanges(sql, changes, { alarmRevision, endedAlarmIds }),
    );
    this.#alarmRevision = alarmRevision;
    announceChange(this.#context, HEALTH);
  }

  /** An alarm that has opened and resolved since the last step still gives both. */
  #ofAlarm({ alarm, is_open, is_counted }: AlarmNews, nowMs: number): Happening[] {
    const { id, rule, severity, message, opened_at, resolved_at, component_id: ownerId } = alarm;
    if (!ownerId || (is_counted && !is_open)) return [];
    const happening = (cause: 'alarm_opened' | 'alarm_resolved', atMs: number, held: OpenAlarm[]): Happening => ({
      atMs,
      apply: () => {
        const alarms = [...this.#graph.stateOf(ownerId).alarms.filter((other) => other.id !== id), ...held];
        this.#graph.learn(ownerId, { alarms }, { cause, atMs, origin_id: ownerId, alarm_id: id });
      },
    });
    const openedMs = Date.parse(opened_at);
    const opening = happening('alarm_opened', openedMs, [{ id, rule, severity, message, opened_at }]);
    if (is_open) return [opening];
    return [
      opening,
      happening('alarm_resolved', resolved_at ? Date.parse(resolved_at) : Math.max(nowMs, openedMs), []),
    ];
  }

  #ofSilence(id: string, hearing: Hearing, nowMs: number): Happening[] {
    const { fleet } = this.#context;
    const [component, pulse] = [fleet.components.get(id), this.#pulses.get(id)];
    this.#dueMs.delete(id);
    if (!component) return [];
    const was = this.#graph.stateOf(id).silence;
    const tasks = fleet.data.type(component.type_id)?.tasks ?? [];
    const afterMs = pulse ? silentAfterMs(fleet.facts(id)?.vars.silent_after, tasks) : 0;
    const node = fleet.nodes.get(component.node_id)?.status;
    const { silence, atMs } = judgeSilence({ was, pulse, afterMs, node }, hearing, nowMs);
    if (pulse && (silence === null || silence === 'unreachable'))
      this.#dueMs.set(id, Math.max(pulse.lastMs, hearing.fromMs) + afterMs);
    if (silence === was) return [];
    const moment = { cause: silence ?? 'reporting', atMs, origin_id: id, alarm_id: null } as const;
    return [{ atMs, apply: () => this.#graph.learn(id, { silence }, moment) }];
  }
}

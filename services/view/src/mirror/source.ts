import { componentReplica, type Stream } from '@fleetglass/contracts';
import { coalesce, type ServiceContext } from '@fleetglass/runtime';
import { Mirror } from './mirror.ts';
import { needsRebuild } from './rebuild.ts';
import type { Row } from './row.ts';

const SETTLE_MS = 700;
/** Core NATS may lose a notice, so a copy with subscribers also looks this often. */
const LOOK_EVERY_MS = 2000;

export interface SourceSpec<R extends Row> {
  name: string;
  /** What feeds it. It has a lane for each partition. */
  stream: Stream<unknown>;
  laneOf(componentId: string): number;
  /** Brings the mirror up to what is stored. Calls never overlap. */
  load(mirror: Mirror<R>): Promise<void>;
}

export const changeSubject = (source: string): string => `fg.v1.changed.view.${source}`;

/** Tells every copy that the source's tables have changed. The notice carries no data. */
export function announceChange({ nats, bus }: ServiceContext, source: string): void {
  if (bus.connected) nats.publish(changeSubject(source));
}

/** A read model as one copy serves it. The mirror is refreshed for each read, and on each change while it is watched. */
export class Source<R extends Row = Row> {
  readonly mirror: Mirror<R>;
  readonly #context: ServiceContext;
  readonly #spec: SourceSpec<R>;
  readonly #watchers = new Set<() => void>();
  readonly #awaitLanes: (() => Promise<boolean>)[];
  readonly #refresh: () => Promise<void>;
  #isNotifying = false;

  constructor(context: ServiceContext, spec: SourceSpec<R>) {
    const { model, nats, background, awaitLane } = context;
    const components = model.of(componentReplica);
    this.mirror = new Mirror(components, spec.stream.partitions, context.fleet.systems);
    this.#context = context;
    this.#spec = spec;
    this.#awaitLanes = this.mirror.revisions.map((_, lane) => coalesce(() => awaitLane(spec.stream, lane, SETTLE_MS)));
    this.#refresh = coalesce(() => spec.load(this.mirror).then(() => this.#notify()));

    const look = background.every(`follow ${spec.name}`, LOOK_EVERY_MS, async () => {
      this.mirror.forgetGone(Date.now());
      if (this.#watchers.size > 0) await this.#refresh();
    });
    const notices = nats.subscribe(changeSubject(spec.name), { callback: () => look() });
    const follow = (before?: { id: string }, after?: { id: string }): void => {
      this.mirror.rename((after ?? before)?.id ?? '');
      this.#notify();
    };
    const stops = [components.onChange(follow), context.fleet.systems.onChange(follow)];
    background.signal.addEventListener('abort', () => {
      notices.unsubscribe();
      for (const stop of stops) stop();
    });
  }

  /** Waits briefly for earlier writes, of one component if given, and brings the mirror up to date. */
  async settle(componentId: string | undefined): Promise<{ isRebuilding: boolean }> {
    const lanes = this.#awaitLanes.filter((_, lane) => !componentId || lane === this.#spec.laneOf(componentId));
    await Promise.all(lanes.map((wait) => wait()));
    // Asked first, so that a finished rebuild is in the mirror by the time that it is reported.
    const isRebuilding = await needsRebuild(this.#context.unscoped.sql, this.#spec.name, this.#awaitLanes.length);
    await this.#refresh();
    return { isRebuilding };
  }

  /** The watcher is called after the mirror may have changed. Returns the function that removes it. */
  watch(watcher: () => void): () => void {
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }

  #notify(): void {
    if (this.#isNotifying || this.#watchers.size === 0) return;
    this.#isNotifying = true;
    setImmediate(() => {
      this.#isNotifying = false;
      for (const watcher of this.#watchers) watcher();
    });
  }
}

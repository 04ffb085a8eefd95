import { hash } from 'node:crypto';
import {
  durationMs,
  REACHABLE_KEY,
  type Sample,
  type Task,
  type TypeDefinition,
  type WorkItem,
} from '@fleetglass/contracts';
import type { Devices } from '../devices/devices.ts';
import { typeOf, type Work } from '../worklist/fetch.ts';
import { cadenceOf } from './cadence.ts';
import { Reachability } from './reachability.ts';
import { TaskLoop } from './task-loop.ts';

/** New tasks take turns for their first poll, so that a start does not open every connection at once. */
const TURN_MS = 5;
/** Lets the device act on a command, and a run of commands share a poll. */
const AFTER_COMMAND_MS = 250;

interface Polled {
  reachability: Reachability;
  datapoints: TypeDefinition['datapoints'];
  tasks: Map<string, { fingerprint: string; loop: TaskLoop }>;
}

/** Runs the tasks of the worklist, and hands on their samples. */
export class Scheduler {
  readonly #devices: Pick<Devices, 'poll'>;
  readonly #record: (samples: Sample[]) => void;
  readonly #polled = new Map<string, Polled>();
  #turnMs = 0;

  constructor(devices: Pick<Devices, 'poll'>, record: (samples: Sample[]) => void) {
    this.#devices = devices;
    this.#record = record;
  }

  /** A task keeps running undisturbed unless it, or its device's inputs, changed. */
  apply(work: Work): void {
    const listed = new Set(work.components.map(({ id }) => id));
    for (const [id, { tasks }] of this.#polled) {
      if (listed.has(id)) continue;
      for (const { loop } of tasks.values()) void loop.stop();
      this.#polled.delete(id);
    }
    for (const item of work.components) this.#applyTo(item, typeOf(work, item) ?? { tasks: [], datapoints: {} });
  }

  pollSoon(componentId: string): void {
    for (const { loop } of this.#polled.get(componentId)?.tasks.values() ?? []) loop.pollWithin(AFTER_COMMAND_MS);
  }

  async stop(): Promise<void> {
    const running = [...this.#polled.values()].flatMap(({ tasks }) => [...tasks.values()]);
    this.#polled.clear();
    await Promise.all(running.map(({ loop }) => loop.stop()));
  }

  #applyTo(item: WorkItem, { tasks, datapoints }: Pick<TypeDefinition, 'tasks' | 'datapoints'>): void {
    const polled: Polled = this.#polled.get(item.id) ?? {
      reachability: new Reachability(),
      tasks: new Map(),
      datapoints,
    };
    polled.datapoints = datapoints;
    this.#polled.set(item.id, polled);
    const names = tasks.map(({ name }) => name);
    for (const [name, { loop }] of polled.tasks) {
      if (names.includes(name)) continue;
      void loop.stop();
      polled.tasks.delete(name);
    }
    const changed = new Set<string>();
    for (const task of tasks) {
      const fingerprint = hash('sha256', JSON.stringify([task, item.inputs, item.secrets]));
      const running = polled.tasks.get(task.name);
      if (running?.fingerprint === fingerprint) continue;
      changed.add(task.name);
      this.#turnMs = Math.max(this.#turnMs + TURN_MS, performance.now());
      const cadence = cadenceOf(`${item.id}/${task.name}`, durationMs(task.every));
      const poll = (signal: AbortSignal): Promise<void> => this.#poll(polled, task, item, signal);
      polled.tasks.set(task.name, {
        fingerprint,
        loop: new TaskLoop(cadence, this.#turnMs, poll, running?.loop.stop()),
      });
    }
    polled.reachability.setTasks(names, changed);
  }

  async #poll(
    { reachability, tasks, datapoints }: Polled,
    task: Task,
    item: WorkItem,
    signal: AbortSignal,
  ): Promise<void> {
    const readings = await this.#devices.poll(task, item, signal, datapoints);
    // A poll that was cut short says nothing about the device.
    if (signal.aborted) return;
    const nowMs = Date.now();
    const samples = readings.flatMap(({ key, instance, value, tsMs = nowMs }): Sample | [] => {
      if (key !== REACHABLE_KEY || instance) return { component: item.id, key, instance, ts: tsMs, value };
      const { sample, recheck } = reachability.report(task.name, value === true, tsMs);
      for (const name of recheck) tasks.get(name)?.loop.pollWithin(0);
      return sample ? { component: item.id, key, ts: sample.tsMs, value: sample.value } : [];
    });
    if (samples.length > 0) this.#record(samples);
  }
}

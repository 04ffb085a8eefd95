/** A bigger step back is the clock being set, and is followed. */
const MAX_NUDGE_MS = 1000;

export interface Verdict {
  /** Absent while the device's other tasks do not agree that it is gone. */
  sample?: { value: boolean; tsMs: number };
  /** Tasks whose last good answer is now in doubt. */
  recheck: string[];
}

/** One `reachable` for a device with several tasks: true when one gets an answer, and false once none does. */
export class Reachability {
  #answered = new Map<string, boolean | undefined>();
  #lastMs = -Infinity;

  /** Forgets the tasks that are gone or have changed. */
  setTasks(names: readonly string[], changed: ReadonlySet<string>): void {
    this.#answered = new Map(names.map((name) => [name, changed.has(name) ? undefined : this.#answered.get(name)]));
  }

  report(task: string, value: boolean, tsMs: number): Verdict {
    const hasJustFailed = !value && this.#answered.get(task) !== false;
    this.#answered.set(task, value);
    const others = [...this.#answered].filter(([, answered]) => answered !== false);
    if (!value && others.length > 0)
      return { recheck: hasJustFailed ? others.flatMap(([name, answered]) => (answered ? name : [])) : [] };
    // Of two samples with one time, the server keeps the first.
    this.#lastMs = tsMs <= this.#lastMs && this.#lastMs - tsMs < MAX_NUDGE_MS ? this.#lastMs + 1 : tsMs;
    return { sample: { value, tsMs: this.#lastMs }, recheck: [] };
  }
}

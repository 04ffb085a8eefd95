import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@fleetglass/runtime';
import type { DataFolder } from '../folder/data-folder.ts';
import { birthmarkOf } from './birthmark.ts';

const FILE = 'processes.json';
const STOP_PATIENCE_MS = 5000;

interface Entry {
  pid: number;
  birthmark: string | undefined;
  /** A copy of a data folder carries this file along, and must not stop the original's processes. */
  folderId: string;
  stopSignal: NodeJS.Signals;
}

/** The processes started from a data folder, written down so that the start after a crash can tell which are its own. */
export class Ledger {
  readonly #folder: DataFolder;
  readonly #folderId: string;
  readonly #entries: Record<string, Entry>;

  constructor(folder: DataFolder) {
    const { dev, ino } = statSync(folder.root, { bigint: true });
    this.#folder = folder;
    this.#folderId = `${dev}:${ino}`;
    this.#entries = folder.read(FILE) ?? {};
  }

  lastPid(name: string): number | undefined {
    return this.#entries[name]?.pid;
  }

  record(name: string, pid: number, stopSignal: NodeJS.Signals): void {
    this.#entries[name] = { pid, birthmark: birthmarkOf(pid), folderId: this.#folderId, stopSignal };
    this.#folder.write(FILE, this.#entries);
  }

  async stopLeftovers(log: Logger): Promise<void> {
    const stops = Object.entries(this.#entries).map(async ([name, { pid, birthmark, folderId, stopSignal }]) => {
      const isAlive = (): boolean => !!birthmark && folderId === this.#folderId && birthmarkOf(pid) === birthmark;
      if (isAlive()) log.warn({ part: name, part_pid: pid }, 'stopping a process left by an earlier run');
      // It may have been paused, and a paused process acts on no signal but SIGKILL.
      for (const signals of [[stopSignal, 'SIGCONT'], ['SIGKILL']]) {
        for (const signal of signals) if (isAlive()) send(pid, signal);
        for (const deadline = Date.now() + STOP_PATIENCE_MS; isAlive() && Date.now() < deadline; ) await sleep(20);
      }
      if (isAlive())
        throw new Error(`Cannot stop process ${pid}, the ${name} of an earlier run. Stop it, and start again.`);
    });
    await Promise.all(stops);
  }
}

function send(pid: number, signal: string): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It has just ended, or is not ours to stop. The caller looks again.
  }
}

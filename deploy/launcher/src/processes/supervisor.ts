import type { ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@fleetglass/runtime';
import type { Ledger } from './ledger.ts';

const STOP_PATIENCE_MS = 15_000;
const STEADY_AFTER_MS = 5000;
const MAX_DELAY_MS = 8000;

export interface Launch {
  child: ChildProcess;
  /** Resolves when it serves. It need not settle if the process ends first. */
  ready: Promise<unknown>;
  /** Its own last words, for a start that failed. */
  complaint?(): string;
}

export interface Program {
  name: string;
  stopSignal: NodeJS.Signals;
  restartDelayMs: number;
  launch(): Launch;
}

/** Doubles with each death that follows closely on a start. */
export function restartDelayMs(firstDelayMs: number, quickDeaths: number): number {
  return Math.min(firstDelayMs * 2 ** Math.max(0, quickDeaths - 1), MAX_DELAY_MS);
}

function endOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    // Its last lines may still be in the pipe, which its own children can hold open.
    child.once('exit', (code, signal) => setTimeout(resolve, 20, signal ?? `exit code ${code}`));
  });
}

/** Keeps programs running. */
export class Supervisor {
  readonly pids: Record<string, number> = {};
  /** Called when a program has a new pid. */
  onRestart: () => void = () => {};
  readonly ledger: Ledger;
  readonly #log: Logger;
  readonly #stops = new Map<string, () => Promise<void>>();

  constructor(ledger: Ledger, log: Logger) {
    this.ledger = ledger;
    this.#log = log;
  }

  /** Resolves once it serves. A program that ends before it has ever served is not restarted: this rejects. */
  async start(program: Program): Promise<void> {
    const { name, stopSignal } = program;
    const stopping = new AbortController();
    const launch = (): Launch & { ended: Promise<string> } => {
      const launched = program.launch();
      const { pid } = launched.child;
      if (pid) this.#record(program, pid);
      return { ...launched, ended: endOf(launched.child) };
    };
    let current = launch();
    this.#stops.set(name, async () => {
      stopping.abort();
      current.child.kill(stopSignal);
      current.child.kill('SIGCONT');
      const force = setTimeout(() => current.child.kill('SIGKILL'), STOP_PATIENCE_MS);
      await current.ended;
      clearTimeout(force);
    });

    const early = await Promise.race([current.ready.then(() => undefined), current.ended]);
    if (early) throw new Error(`${name} did not start (${early}). ${current.complaint?.() ?? ''}`.trim());

    const keepRunning = async (): Promise<void> => {
      for (let quickDeaths = 0; ; ) {
        const startedAt = Date.now();
        const reason = await current.ended;
        if (stopping.signal.aborted) return;
        quickDeaths = Date.now() - startedAt < STEADY_AFTER_MS ? quickDeaths + 1 : 1;
        const delayMs = restartDelayMs(program.restartDelayMs, quickDeaths);
        this.#log.error({ part: name, reason, delay_ms: delayMs }, 'a process ended, and will be restarted');
        await sleep(delayMs);
        if (stopping.signal.aborted) return;
        try {
          current = launch();
          this.onRestart();
        } catch (err) {
          this.#log.error({ part: name, err }, 'could not restart a process');
        }
      }
    };
    void keepRunning();
  }

  async stop(names: readonly string[]): Promise<void> {
    await Promise.all(names.map((name) => this.#stops.get(name)?.()));
  }

  /** A full disk must not make us lose hold of a process that is already running. */
  #record({ name, stopSignal }: Program, pid: number): void {
    this.pids[name] = pid;
    try {
      this.ledger.record(name, pid, stopSignal);
    } catch (err) {
      this.#log.warn({ part: name, err }, 'could not write down a process');
    }
  }
}

import { ClaimAnswer, type CommandMessage } from '@fleetglass/contracts';
import type { Logger } from 'pino';
import { DeviceError, type Devices } from '../devices/devices.ts';
import type { Connection } from '../link/connection.ts';
import { Bell } from '../timing/bell.ts';
import { persist } from '../timing/retry.ts';
import type { WorkFollower } from '../worklist/follower.ts';
import { Intake } from './intake.ts';
import type { Journal } from './journal.ts';
import { failure, type Outcome } from './outcome.ts';
import { type Plan, planOf } from './plan.ts';
import { sendResults } from './results.ts';

const STOP_PATIENCE_MS = 3000;
const EXPIRED = failure('expired', 'The command expired before it could start.');
/** The server has usually ended such an action itself, and then ignores this. */
const WITHDRAWN = failure('withdrawn', 'The server did not let the command start.');
const CUT_OFF = failure(
  'outcome_unknown',
  'The agent stopped while the command was running, so the outcome is unknown. It has not been run again.',
);

export interface RunnerParts {
  journal: Journal;
  work: Pick<WorkFollower, 'current' | 'refreshed'>;
  devices: Pick<Devices, 'run'>;
  onRan(componentId: string): void;
  log: Logger;
}

/** Runs the journal's commands, one at a time for each device. One starts only while the server can be asked. */
export class CommandRunner {
  readonly #parts: RunnerParts;
  readonly #lanes = new Map<string, Promise<void>>();
  readonly #results = new Bell();
  readonly #cutOff = new AbortController();
  #session: { connection: Connection; intake: Intake } | undefined;
  #lastArrivalMs = 0;
  #isStopping = false;

  constructor(parts: RunnerParts) {
    this.#parts = parts;
    for (const message of parts.journal.interrupted()) void this.#finish(message, CUT_OFF);
  }

  async serve(connection: Connection): Promise<void> {
    const { journal, log } = this.#parts;
    const intake = new Intake(journal, connection, () => this.#wake(), log);
    this.#session = { connection, intake };
    await Promise.all([intake.run(), sendResults(journal, this.#results, connection, log)]);
  }

  /** Gives running commands a moment to finish. The others stay `started`, as after a crash. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    const timer = setTimeout(() => this.#cutOff.abort(), STOP_PATIENCE_MS);
    const cutOff = new Bell().wait(this.#cutOff.signal);
    await Promise.race([Promise.all(this.#lanes.values()), cutOff]);
    clearTimeout(timer);
    this.#cutOff.abort();
  }

  #wake(): void {
    this.#lastArrivalMs = performance.now();
    for (const device of this.#parts.journal.waitingDevices()) {
      if (!this.#lanes.has(device)) this.#lanes.set(device, this.#runLane(device));
    }
  }

  get #usableConnection(): Connection | undefined {
    const { connection, intake } = this.#session ?? {};
    return intake?.isComplete && !connection?.signal.aborted && !this.#isStopping ? connection : undefined;
  }

  async #runLane(device: string): Promise<void> {
    const { journal, log } = this.#parts;
    // Lets the lane be listed before it can end.
    await undefined;
    await persist('run a command', this.#cutOff.signal, log, async () => {
      for (;;) {
        const connection = this.#usableConnection;
        const message = connection && journal.next(device);
        // In the same tick as the look at the journal, so that no arrival falls in between.
        if (!message) return this.#lanes.delete(device);
        await this.#carryOut(message, connection);
      }
    });
  }

  /** It throws only while the command is still `queued`, when trying again is safe. */
  async #carryOut(message: CommandMessage, connection: Connection): Promise<void> {
    const { journal, work, onRan } = this.#parts;
    const { action } = message;
    const hasExpired = (): boolean => Date.now() >= Date.parse(message.expires_at);
    if (hasExpired()) return this.#finish(message, EXPIRED);
    let plan = planOf(message, await work.current());
    if ('error' in plan) plan = planOf(message, await work.refreshed(connection, this.#lastArrivalMs));
    if ('error' in plan) return this.#finish(message, plan);

    const { proceed } = await connection.request('claim', { action }, ClaimAnswer);
    if (this.#isStopping) return;
    if (!proceed) return this.#finish(message, WITHDRAWN);
    journal.start(action);
    const outcome = hasExpired() ? EXPIRED : await this.#ask(plan);
    onRan(message.component_id);
    await this.#finish(message, outcome);
  }

  /** `Devices` bounds what it gives or throws, and takes the secrets out. */
  #ask({ command, item, args }: Plan): Promise<Outcome> {
    return this.#parts.devices.run(command, item, args, this.#cutOff.signal).then(
      (result): Outcome => ({ status: 'done', result }),
      (error: unknown) =>
        error instanceof DeviceError ? failure(error.code, error.message) : failure('internal', 'The driver failed.'),
    );
  }

  async #finish({ action, component, command }: CommandMessage, outcome: Outcome): Promise<void> {
    const { journal, log } = this.#parts;
    await persist('write a result to the journal', this.#cutOff.signal, log, () => {
      journal.finish(action, outcome);
      const error = outcome.status === 'failed' ? outcome.error.code : undefined;
      log.info({ action, component, command, status: outcome.status, error }, 'a command has finished');
    });
    this.#results.ring();
  }
}

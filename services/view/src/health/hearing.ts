import { sampleStream, telemetryStream } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';
import type { Hearing } from './silence.ts';

const CHECK_EVERY_MS = 1000;
const LANE_WAIT_MS = 2000;
/** After this long without progress, senders may have been turned away. */
const BREAK_MS = 15_000;

/** Finds out how far the samples have been read, so that a backlog or an outage is not taken for silence. */
export class HearingCheck {
  readonly #context: ServiceContext;
  #hearing: Hearing = { fromMs: Date.now(), untilMs: 0 };
  /** A moment, and where the nodes' stream ended then. */
  #mark: { atMs: number; sequence: number } | undefined;
  #checkAtMs = 0;

  constructor(context: ServiceContext) {
    this.#context = context;
  }

  /** What is known so far. Each call keeps the checking going, and none waits for it. */
  poll(): Hearing {
    if (Date.now() >= this.#checkAtMs) {
      this.#checkAtMs = Number.POSITIVE_INFINITY;
      const again = (): void => {
        this.#checkAtMs = Date.now() + CHECK_EVERY_MS;
      };
      // A failed check only leaves the hearing where it was.
      this.#check().then(again, again);
    }
    return this.#hearing;
  }

  async #check(): Promise<void> {
    const { jetStream, awaitLane } = this.#context;
    const atMs = Date.now();
    const admission = await jetStream.consumers.get(telemetryStream.name, 'telemetry');
    const { delivered, num_pending, num_ack_pending, ack_floor } = await admission.info(true);
    this.#mark ??= { atMs, sequence: delivered.stream_seq + num_pending };
    if (num_pending + num_ack_pending > 0 && ack_floor.stream_seq < this.#mark.sequence) return;
    const lanes = Array.from({ length: sampleStream.partitions }, (_, lane) => lane);
    if ((await Promise.all(lanes.map((lane) => awaitLane(sampleStream, lane, LANE_WAIT_MS)))).includes(false)) return;
    const { fromMs, untilMs } = this.#hearing;
    const hadBreak = untilMs > 0 && Date.now() - untilMs > BREAK_MS;
    this.#hearing = { fromMs: hadBreak ? Date.now() : fromMs, untilMs: this.#mark.atMs };
    this.#mark = undefined;
  }
}

import { type AdmittedSample, ApiError, type NodeBatch } from '@fleetglass/contracts';
import type { TraceHeaders } from '@fleetglass/contracts/bus';
import { type Delivery, newId, type ServiceContext } from '@fleetglass/runtime';
import { publishSamples } from '../admission/publishing.ts';
import { Run } from './runs.ts';
import type { Node } from './tally.ts';

/** Publishes runs in order, each while the next is being admitted. */
export class Forwarder {
  readonly #jetStream: ServiceContext['jetStream'];
  readonly #open = new Map<string, { run: Run; trace: TraceHeaders }>();
  #inFlight: Promise<void> = Promise.resolve();

  constructor({ jetStream }: ServiceContext) {
    this.#jetStream = jetStream;
  }

  async add(node: Node, samples: AdmittedSample[], { message, trace }: Delivery<NodeBatch>): Promise<void> {
    if (samples.length === 0 || this.#open.get(node.tenant_id)?.run.add(node.id, samples, message.storedAtMs)) return;
    await this.#send(node.tenant_id);
    const run = new Run();
    run.add(node.id, samples, message.storedAtMs);
    this.#open.set(node.tenant_id, { run, trace });
  }

  async finish(): Promise<void> {
    for (const tenantId of [...this.#open.keys()]) await this.#send(tenantId);
    await this.#inFlight;
  }

  async #send(tenant_id: string): Promise<void> {
    const open = this.#open.get(tenant_id);
    if (!open) return;
    this.#open.delete(tenant_id);
    await this.#inFlight;
    const header = { tenant_id, receivedAtMs: open.run.receivedAtMs, correlationId: newId() };
    this.#inFlight = publishSamples(this.#jetStream, header, open.run.samples, open.trace).catch((cause: unknown) => {
      // As an outage, a full stream makes the lane wait and read again. Otherwise the batch would be a dead letter.
      const isFull = cause instanceof ApiError && cause.code === 'overloaded';
      throw isFull ? new ApiError('unavailable', 'The sample stream is full.', {}, { cause }) : cause;
    });
    // It is awaited later, and must not count as unhandled before then.
    this.#inFlight.catch(() => {});
  }
}

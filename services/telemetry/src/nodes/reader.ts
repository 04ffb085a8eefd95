import {
  type AdmittedSample,
  ApiError,
  MAX_PUSH_SAMPLES,
  type NodeBatch,
  parseJsonObject,
  telemetryStream,
} from '@fleetglass/contracts';
import type { TraceHeaders } from '@fleetglass/contracts/bus';
import { type Delivery, newId, type Reader, type ServiceContext } from '@fleetglass/runtime';
import { admit, type Catalog, type Speaker } from '../admission/admission.ts';
import { publishSamples } from '../admission/publishing.ts';
import { Run } from './runs.ts';
import { storeTallies } from './store.ts';
import { type Node, Tally } from './tally.ts';

function speakerOf({ id, tenant_id }: Node): Speaker {
  return { tenantId: tenant_id, standing: ({ node_id }) => (node_id === id ? 'allowed' : 'hidden') };
}

function samplesIn(body: Uint8Array): unknown[] | undefined {
  try {
    const { samples } = parseJsonObject(body);
    return Array.isArray(samples) ? samples : undefined;
  } catch {
    return undefined;
  }
}

/** The stream's time stands for now, so a batch gets the same times and verdicts when it is read again. */
async function admitBatch(catalog: Catalog, tally: Tally, { body, storedAtMs }: NodeBatch): Promise<AdmittedSample[]> {
  const samples = samplesIn(body);
  if (!samples) tally.refuse('malformed', 'A batch must be a JSON object with a list of `samples`.', 1, storedAtMs);
  else if (samples.length > MAX_PUSH_SAMPLES)
    tally.refuse('too_large', `A batch takes up to ${MAX_PUSH_SAMPLES} samples.`, samples.length, storedAtMs);
  else {
    const { admitted, rejected } = await admit(catalog, speakerOf(tally.node), samples, storedAtMs);
    tally.reject(rejected, samples, storedAtMs);
    return admitted;
  }
  return [];
}

/** Publishes runs in order, each while the next is being admitted. */
class Forwarder {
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

/** Refusals are committed with the position, so each counts once. Samples may be published twice, which is harmless. */
export function nodeReader(context: ServiceContext, catalog: Catalog): Reader<NodeBatch> {
  return {
    stream: telemetryStream,
    open: (lane) => ({
      async process(deliveries) {
        await context.model.catchUp();
        const tallies = new Map<string, Tally>();
        const forwarder = new Forwarder(context);
        for (const delivery of deliveries) {
          // A revoked node's batches were acknowledged, so they count. A deleted one had no components left.
          const node = context.nodeOn(delivery.message.token);
          if (!node) continue;
          const tally = tallies.get(node.id) ?? new Tally(node);
          tallies.set(node.id, tally);
          await forwarder.add(node, await admitBatch(catalog, tally, delivery.message), delivery);
        }
        await forwarder.finish();
        await lane.commit({ operation: 'telemetry.admit' }, ({ sql }) => storeTallies(sql, [...tallies.values()]));
      },
    }),
  };
}

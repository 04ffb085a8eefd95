import {
  type AdmittedSample,
  MAX_PUSH_SAMPLES,
  type NodeBatch,
  parseJsonObject,
  telemetryStream,
} from '@fleetglass/contracts';
import type { Reader, ServiceContext } from '@fleetglass/runtime';
import { admit, type Catalog, type Speaker } from '../admission/admission.ts';
import { Forwarder } from './forwarder.ts';
import { storeTallies } from './store.ts';
import { type Node, Tally } from './tally.ts';

/** For the disconnection to take place, and for the difference between two servers' clocks. */
const REVOCATION_MARGIN_MS = 2000;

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
  const { revoked_at } = tally.node;
  if (!samples) tally.refuse('malformed', 'A batch must be a JSON object with a list of `samples`.', 1, storedAtMs);
  else if (revoked_at && storedAtMs > Date.parse(revoked_at) + REVOCATION_MARGIN_MS)
    tally.refuse('revoked', 'The NATS server had yet to disconnect the node.', samples.length, storedAtMs);
  else if (samples.length > MAX_PUSH_SAMPLES)
    tally.refuse('too_large', `A batch takes up to ${MAX_PUSH_SAMPLES} samples.`, samples.length, storedAtMs);
  else {
    const { admitted, rejected } = await admit(catalog, speakerOf(tally.node), samples, storedAtMs);
    tally.reject(rejected, samples, storedAtMs);
    return admitted;
  }
  return [];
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
          // A node is deleted only once it has no components, so it spoke for none.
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

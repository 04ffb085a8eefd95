import { createHash } from 'node:crypto';
import {
  componentReplica,
  componentTypeReplica,
  type EntryOf,
  nodeReplica,
  secretReplica,
} from '@fleetglass/contracts';
import { Bell, type Model } from '@fleetglass/runtime';

/** Says from the replicas whether a node's worklist has changed, so that a waiting node costs no query. */
export class Revisions {
  readonly #model: Model;
  readonly #componentsOn: (nodeId: string) => ReadonlySet<EntryOf<typeof componentReplica>>;
  readonly #waiting = new Map<Bell, string>();

  constructor(model: Model) {
    this.#model = model;
    this.#componentsOn = model.of(componentReplica).index(({ node_id }) => [node_id]);
    const wake = (...nodeIds: unknown[]): void => {
      for (const [bell, nodeId] of this.#waiting) if (nodeIds.length === 0 || nodeIds.includes(nodeId)) bell.ring();
    };
    model
      .of(componentReplica)
      .onChange((before, after) => (before?.node_id || after?.node_id) && wake(before?.node_id, after?.node_id));
    model.of(nodeReplica).onChange((before) => wake(before?.id));
    model.of(componentTypeReplica).onChange(() => wake());
    model.of(secretReplica).onChange(() => wake());
  }

  of(nodeId: string): string {
    const [types, secrets] = [this.#model.of(componentTypeReplica), this.#model.of(secretReplica)];
    const parts = Array.from(this.#componentsOn(nodeId), ({ id, version, type_id, secret_inputs }) =>
      [
        id,
        version,
        types.get(type_id)?.version,
        ...Object.values(secret_inputs).map((secretId) => secrets.get(secretId)?.version),
      ].join(),
    );
    return createHash('sha256').update(parts.sort().join(' ')).digest('base64url').slice(0, 22);
  }

  /** Resolves when the revision is no longer `known`, or at the latest after the timeout. */
  async awaitChange(nodeId: string, known: string, timeoutMs: number, signal: AbortSignal): Promise<void> {
    const deadlineMs = Date.now() + timeoutMs;
    const bell = new Bell();
    this.#waiting.set(bell, nodeId);
    while (this.of(nodeId) === known && Date.now() < deadlineMs && !signal.aborted)
      await bell.wait(deadlineMs - Date.now(), signal);
    this.#waiting.delete(bell);
  }
}

import { createHash } from 'node:crypto';
import { nodeReplica, resolveInputs, secretReplica } from '@fleetglass/contracts';
import { Bell, type ComponentEntry, type Fleet, type ServiceContext } from '@fleetglass/runtime';

/** The component's inputs, with the cascade applied. */
export function inputsOf(fleet: Fleet, { id, type_id }: ComponentEntry): ReturnType<typeof resolveInputs> {
  return resolveInputs(fleet.data.type(type_id)?.inputs ?? {}, fleet.facts(id)?.layers ?? []);
}

/** Says from the replicas whether a node's worklist has changed, so that a waiting node costs no query. */
export class Revisions {
  readonly #context: ServiceContext;
  readonly #waiting = new Map<Bell, string>();

  constructor(context: ServiceContext) {
    this.#context = context;
    const { model, fleet } = context;
    const wake = (nodeIds?: readonly unknown[]): void => {
      const affected = nodeIds && new Set(nodeIds);
      for (const [bell, nodeId] of this.#waiting) if (affected?.has(nodeId) ?? true) bell.ring();
    };
    fleet.onChange((ids) => wake(ids.map((id) => fleet.components.get(id)?.node_id)));
    fleet.components.onChange((before) => before?.node_id && wake([before.node_id]));
    model.of(nodeReplica).onChange((before) => wake([before?.id]));
    model.of(secretReplica).onChange(() => wake());
  }

  of(nodeId: string): string {
    const { model, fleet } = this.#context;
    const parts = Array.from(fleet.componentsOf(nodeId), (component) => {
      const { values, secretIds } = inputsOf(fleet, component);
      const secrets = Object.entries(secretIds).map(([input, id]) => [
        input,
        id,
        model.of(secretReplica).get(id)?.version,
      ]);
      return JSON.stringify([
        component.id,
        component.name,
        component.type_id,
        fleet.data.type(component.type_id)?.version,
        values,
        secrets,
      ]);
    });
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

import { accessReplicas } from '@fleetglass/contracts';
import type { ServiceContext } from '@fleetglass/runtime';

/** Gives a count that rises with anything that can change what some caller may see. */
export function countAccessChanges({ model, background }: ServiceContext): () => number {
  let count = 0;
  for (const kind of accessReplicas) {
    const stop = model.of(kind).onChange(() => void count++);
    background.signal.addEventListener('abort', stop);
  }
  return () => count;
}

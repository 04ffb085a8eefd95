import type { Replicated } from '@fleetglass/contracts';

export type ReplicaListener<Entry> = (before: Entry | undefined, after: Entry | undefined) => void;

const NONE: ReadonlySet<never> = new Set();

function nameKey(entry: Replicated | undefined): string | undefined {
  return entry && 'name' in entry && typeof entry.name === 'string' ? entry.name.toLowerCase() : undefined;
}

/** The entries of one kind, in memory. Entries are replaced, never changed, so identity tells whether one has changed. */
export class Replica<Entry extends Replicated> {
  /** Rises with every change. */
  revision = 0;
  readonly #byId = new Map<string, Entry>();
  readonly #byName = new Map<string, Map<string, Entry>>();
  readonly #listeners = new Set<ReplicaListener<Entry>>();

  /** Across tenants. For a caller's reference use `find`. */
  get(id: string | null | undefined): Entry | undefined {
    return id ? this.#byId.get(id) : undefined;
  }

  /** By id, or by name in any letter case, within one tenant. */
  find(tenantId: string, reference: string): Entry | undefined {
    const key = reference.toLowerCase();
    const entry = this.#byId.get(key);
    return entry?.tenant_id === tenantId ? entry : this.#byName.get(tenantId)?.get(key);
  }

  /** Across tenants. */
  values(): IterableIterator<Entry> {
    return this.#byId.values();
  }

  /** The listener runs as each change is applied, and must not throw. Returns the function that removes it. */
  onChange(listener: ReplicaListener<Entry>): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Makes a lookup by other keys, which stays current. Make each once, at start. */
  index(keysOf: (entry: Entry) => readonly (string | null)[]): (key: string) => ReadonlySet<Entry> {
    const groups = new Map<string | null, Set<Entry>>();
    const move: ReplicaListener<Entry> = (before, after) => {
      for (const key of before ? keysOf(before) : []) {
        if (before && groups.get(key)?.delete(before) && groups.get(key)?.size === 0) groups.delete(key);
      }
      for (const key of after ? keysOf(after) : []) {
        if (after && key !== null) groups.set(key, (groups.get(key) ?? new Set()).add(after));
      }
    };
    for (const entry of this.values()) move(undefined, entry);
    this.onChange(move);
    return (key) => groups.get(key) ?? NONE;
  }

  /** Only the model calls this. */
  apply(id: string, after: Entry | undefined): void {
    const before = this.#byId.get(id);
    if (!before && !after) return;
    const [oldName, newName] = [nameKey(before), nameKey(after)];
    // Two entries that swap names can arrive in either order.
    const oldNames = before && this.#byName.get(before.tenant_id);
    if (oldName !== undefined && oldNames?.get(oldName) === before) oldNames?.delete(oldName);
    if (after) this.#byId.set(id, after);
    else this.#byId.delete(id);
    if (after && newName !== undefined) {
      this.#byName.set(after.tenant_id, (this.#byName.get(after.tenant_id) ?? new Map()).set(newName, after));
    }
    this.revision++;
    for (const listener of this.#listeners) listener(before, after);
  }
}

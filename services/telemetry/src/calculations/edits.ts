import type { ServiceContext } from '@fleetglass/runtime';
import type { Plans } from './plans.ts';
import { insertParcels, loadSignatures, type Target, targetName } from './store.ts';

/** Asks for a fresh look at each calculation that an edit has begun, changed or ended. A start looks at all of them. */
export function followEdits({ fleet, unscoped: { sql } }: ServiceContext, plans: Plans): () => Promise<void> {
  let edited: Set<string> | 'all' = 'all';
  plans.rules.onChange(() => {
    edited = 'all';
  });
  fleet.onChange((ids) => {
    if (edited !== 'all' && !plans.isEmpty) for (const id of ids) edited.add(id);
  });

  const everyOwner = (): string[] =>
    plans.isEmpty ? [] : [...fleet.components.values(), ...fleet.systems.values()].map(({ id }) => id);

  const compare = async (ownerIds: string[] | undefined): Promise<void> => {
    const stored = await loadSignatures(sql, ownerIds);
    const known = new Set(stored.map(targetName));
    const targets: Target[] = stored.filter((row) => plans.of(row.owner_id).get(row.key)?.signature !== row.signature);
    for (const owner_id of ownerIds ?? everyOwner()) {
      for (const key of plans.of(owner_id).keys())
        if (!known.has(targetName({ owner_id, key }))) targets.push({ owner_id, key });
    }
    await insertParcels(
      sql,
      targets.map(({ owner_id, key }) => ({ owner_id, key, samples: [] })),
    );
  };

  return async () => {
    if (edited !== 'all' && edited.size === 0) return;
    const ownerIds = edited === 'all' ? undefined : [...edited];
    edited = new Set();
    await compare(ownerIds).catch((error: unknown) => {
      edited = 'all';
      throw error;
    });
  };
}

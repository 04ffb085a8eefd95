import { modelStream } from '@fleetglass/contracts';
import type { Pool } from '../storage/database.ts';
import type { Outbox } from '../storage/outbox.ts';
import { type AnyTable, type StoredRow, selectRows } from '../storage/table.ts';
import type { Mesh } from '../streams/mesh.ts';
import type { Model } from './model.ts';
import { COMPLETE, modelSubject, publishEntry } from './model-messages.ts';

const ROWS_PER_ROUND = 500;
const NIL_ID = '00000000-0000-0000-0000-000000000000';

/**
 * Makes the function with which an owner puts a snapshot of its tables on the model stream, whenever the stream lacks
 * one from this database: at the first start, and after the stream or the database has been replaced.
 */
export async function snapshotPublisher(
  { mesh, pool, outbox, model }: { mesh: Mesh; pool: Pool; outbox: Outbox; model: Model },
  tables: readonly AnyTable[],
): Promise<() => Promise<void>> {
  const [{ id: source }] = await pool<[{ id: string }]>`select id from source`;

  const publish = (table: AnyTable, kind: NonNullable<AnyTable['replica']>): Promise<void> =>
    outbox.exclusively(async (sql) => {
      const marker = modelSubject(kind.name, COMPLETE);
      const present = await mesh.manager.streams.getMessage(modelStream.name, { last_by_subj: marker });
      if (present?.string() === source) return;
      if (present) await mesh.manager.streams.purge(modelStream.name, { filter: modelSubject(kind.name, '*') });
      // Older states must not follow the snapshot.
      while ((await outbox.publishBatch(sql)) > 0);
      // A statement for each round: a cursor's one would reach the statement timeout on a large table.
      for (let afterId: string | undefined = NIL_ID; afterId; ) {
        const rows: StoredRow[] = await sql<StoredRow[]>`
          ${selectRows(sql, table)} where t.id > ${afterId} order by t.id limit ${ROWS_PER_ROUND}`;
        afterId = rows.at(-1)?.id;
        await Promise.all(rows.map((row) => publishEntry(mesh.jetStream, kind.name, row.id, kind.schema.parse(row))));
      }
      await mesh.jetStream.publish(marker, source);
    });

  return async () => {
    for (const table of tables) {
      if (table.replica && model.sourceOf(table.replica) !== source) await publish(table, table.replica);
    }
  };
}

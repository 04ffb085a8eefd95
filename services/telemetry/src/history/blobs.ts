import type { Fragment, Sql } from '@fleetglass/runtime';

/** Many byte strings as one parameter, which spares escaping and parsing them as an array. */
export interface Blobs {
  /** Two arrays, to be unnested as the columns `start` and `length`. */
  spans: Fragment;
  /** The byte string of each unnested row. */
  data: Fragment;
}

export function blobsSql(sql: Sql, blobs: readonly Uint8Array[]): Blobs {
  const lengths = blobs.map(({ length }) => length);
  let end = 1;
  const starts = lengths.map((length) => {
    end += length;
    return end - length;
  });
  return {
    spans: sql`${starts}::int[], ${lengths}::int[]`,
    // As a subquery the bytes are not copied into the plan.
    data: sql`substring((select ${Buffer.concat(blobs)}::bytea) from start for length)`,
  };
}

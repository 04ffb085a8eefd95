export type Turns = <T>(work: () => Promise<T>) => Promise<T>;

/** Runs at most `limit` pieces of work at once. The rest wait in order. */
export function turns(limit: number): Turns {
  const waiting: (() => void)[] = [];
  let free = limit;
  return async (work) => {
    if (free > 0) free--;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else free++;
    }
  };
}

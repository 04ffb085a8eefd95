/** One stretch of trouble, as its source tells it. `endMs` is null while it lasts. */
export interface Episode {
  startMs: number;
  endMs: number | null;
}

export interface Steps {
  /** Resolves the latest alarm. */
  resolve?: { atMs: number; reason: 'cleared' | 'superseded' };
  /** Makes the episode a new alarm, which resolves at once if it has ended. */
  open?: true;
}

/** What a report does, given the latest alarm of its key. Reports can be repeated, and come in any order. */
export function stepsFor(latest: Episode | undefined, report: Episode): Steps {
  if (!latest) return { open: true };
  const isOpen = latest.endMs === null;
  if (report.startMs > latest.startMs)
    return isOpen ? { resolve: { atMs: report.startMs, reason: 'superseded' }, open: true } : { open: true };
  if (!isOpen || report.endMs === null) return {};
  // Alertmanager gives overlapping alerts the earliest start, so an end can come with another start than the opening.
  const endsIt = report.startMs === latest.startMs || report.endMs > latest.startMs;
  return endsIt ? { resolve: { atMs: report.endMs, reason: 'cleared' } } : {};
}

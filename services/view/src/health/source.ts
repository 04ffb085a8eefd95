import { recordStream } from '@fleetglass/contracts';
import { Bell, coalesce, type ServiceContext } from '@fleetglass/runtime';
import { ALARMS } from '../firing/store.ts';
import { needsRebuild } from '../mirror/rebuild.ts';
import { changeSubject } from '../mirror/source.ts';
import type { ViewCall } from '../views/declaration.ts';
import { Board } from './board.ts';
import type { Outlook } from './outlook.ts';
import { HEALTH, progressOf, statesSince } from './store.ts';

const SETTLE_MS = 700;
const POLL_MS = 20;
/** Core NATS may lose a notice. */
const LOOK_EVERY_MS = 2000;

/** What the health views share. */
export interface HealthSource {
  permissions: readonly string[];
  outlook(call: ViewCall): Outlook;
  /** Waits briefly for the alarms so far to be counted, and brings the board up to date. */
  settle(): Promise<{ isRebuilding: boolean }>;
  watch(signal: () => void): () => void;
}

export function healthSource({ fleet, nats, background, unscoped, awaitLane }: ServiceContext): HealthSource {
  const { sql } = unscoped;
  const board = new Board(fleet, background.signal);
  const watchers = new Set<() => void>();
  let reached = 0;
  const refresh = coalesce(async () => {
    const stored = await statesSince(sql, reached);
    for (const { id, revision, state } of stored) {
      board.put(id, state);
      reached = Math.max(reached, revision);
    }
    if (stored.length > 0) for (const watcher of watchers) watcher();
  });
  const look = background.every('follow health', LOOK_EVERY_MS, refresh);
  const notices = nats.subscribe(changeSubject(HEALTH), { callback: () => look() });
  background.signal.addEventListener('abort', () => notices.unsubscribe());

  return {
    permissions: ['alarm:read', 'component:read', 'system:read', 'location:read'],
    outlook: ({ caller, scope }) => board.outlook(caller.tenantId, scope),
    settle: coalesce(async () => {
      const deadlineMs = Date.now() + SETTLE_MS;
      await awaitLane(recordStream, 0, SETTLE_MS);
      const lacksAlarms = await needsRebuild(sql, ALARMS, 1);
      const progress = await progressOf(sql);
      let { counted } = progress;
      while ((counted ?? -1) < progress.newest && Date.now() < deadlineMs) {
        await new Bell().wait(POLL_MS);
        ({ counted } = await progressOf(sql));
      }
      await refresh();
      return { isRebuilding: lacksAlarms || counted === null };
    }),
    watch(signal) {
      watchers.add(signal);
      return () => void watchers.delete(signal);
    },
  };
}

import { type SampleBatch, sampleStream } from '@fleetglass/contracts';
import type { ServiceContext, Sql } from '@fleetglass/runtime';
import type { SeriesRegistry } from '../series/registry.ts';
import { followEdits } from './edits.ts';
import { calculateDue } from './pass.ts';
import { Plans } from './plans.ts';
import { publishResults } from './results.ts';
import { Router } from './routing.ts';
import { dueTargets, insertParcels } from './store.ts';

const LOOK_EVERY_MS = 200;
const AWAIT_LANES_MS = 5000;

/** Gives the write that hands these samples to their calculations. A lane runs it in the transaction that stores them. */
export type Handover = (batches: readonly SampleBatch[]) => Promise<(sql: Sql) => Promise<void>>;

/** A system's members lie in different lanes, so lanes only hand samples over, and one loop calculates. */
export function startCalculator(context: ServiceContext, registry: SeriesRegistry): Handover {
  const { model, fleet, background, awaitLane, unscoped } = context;
  const plans = new Plans(context);
  const router = new Router(plans, fleet);
  const applyEdits = followEdits(context, plans);
  const catchUp = (): Promise<void> => model.catchUp();

  /** A time by which every sample on the stream has been handed over. No wait runs out during a backlog. */
  const clockMs = async (): Promise<number> => {
    const nowMs = Date.now();
    const lanes = Array.from({ length: sampleStream.partitions }, (_, lane) =>
      awaitLane(sampleStream, lane, AWAIT_LANES_MS),
    );
    return (await Promise.all(lanes)).every(Boolean) ? nowMs : 0;
  };

  /** The revision of the rules at which there were none, and nothing was left to do. */
  let idleRevision: number | undefined;
  const again = background.every('calculate', LOOK_EVERY_MS, async () => {
    const { revision } = plans.rules;
    if (revision === idleRevision || model.missingOwners.length > 0) return;
    await applyEdits();
    const hasWork = (await dueTargets(unscoped.sql, Date.now(), 1)).length > 0;
    if (hasWork) {
      const atMs = await clockMs();
      if ((await unscoped.sql.begin((sql) => calculateDue(sql, plans, catchUp, atMs))) > 0) again();
    }
    await publishResults(context, registry);
    if (!hasWork && plans.isEmpty) idleRevision = revision;
  });

  return async (batches) => {
    await catchUp();
    const parcels = router.route(batches, Date.now());
    return (sql) => insertParcels(sql, parcels);
  };
}

import { lockForTransaction, type Sql } from '@fleetglass/runtime';
import { advance } from './advance.ts';
import { type Plan, type Plans, sourceOf } from './plans.ts';
import { queueResults, type Results } from './results.ts';
import { recentPoints, seeded } from './seeding.ts';
import {
  addFailures,
  type Calculation,
  dueTargets,
  loadCalculations,
  saveCalculations,
  takeParcels,
  targetName,
} from './store.ts';

const TARGETS_PER_PASS = 500;

/** Moves the calculations that are due on, within one transaction. Copies take turns. Returns how many there were. */
export async function calculateDue(
  sql: Sql,
  plans: Plans,
  catchUp: () => Promise<void>,
  clockMs: number,
): Promise<number> {
  await lockForTransaction(sql, 'calculations');
  const targets = await dueTargets(sql, clockMs, TARGETS_PER_PASS);
  if (targets.length === 0) return 0;
  // After the query, so that the model is as new as that of whoever routed the samples.
  await catchUp();
  const stored = new Map((await loadCalculations(sql, targets)).map((row) => [targetName(row), row]));
  const work = targets.map((target) => {
    const [plan, row] = [plans.of(target.owner_id).get(target.key), stored.get(targetName(target))];
    const series = { componentId: target.owner_id, key: target.key, instance: '' };
    return { target, plan, row, series, isChanged: plan?.signature !== row?.signature };
  });
  // History comes before the parcels, so that whatever it holds of them is known to be still coming.
  const recent = await recentPoints(
    sql,
    work.flatMap(({ plan, series, isChanged }) => (plan && isChanged ? [series, ...plan.sources.values()] : [])),
  );
  const parcels = Map.groupBy(await takeParcels(sql, targets), targetName);

  const kept: Calculation[] = [];
  const results: Results[] = [];
  const failures = new Map<Plan['rule'], string[]>();
  for (const { target, plan, row, series, isChanged } of work) {
    if (!plan) continue;
    const arrivals = parcels.get(targetName(target))?.flatMap(({ samples }) => samples) ?? [];
    const last = recent.get(sourceOf(series))?.at(-1) ?? null;
    const before = row?.progress ?? { held: {}, waiting: [], reachedMs: null, last };
    const start = isChanged ? seeded(plan.sources.keys(), recent, before, arrivals, Date.now()) : before;
    const step = advance(plan, start, arrivals, clockMs, isChanged);
    kept.push({ ...target, signature: plan.signature, progress: step.progress, due_ms: step.dueMs });
    const { id, version, tenant_id: tenantId } = plan.rule;
    if (step.results.length > 0) results.push({ tenantId, rule: { id, version }, series, points: step.results });
    if (step.failures.length > 0) failures.set(plan.rule, (failures.get(plan.rule) ?? []).concat(step.failures));
  }
  const ended = work.filter(({ plan }) => !plan).map(({ target }) => target);
  await saveCalculations(sql, kept, ended);
  await queueResults(sql, results);
  for (const [rule, texts] of failures) await addFailures(sql, rule, texts);
  return targets.length;
}

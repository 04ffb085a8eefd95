import { Failure } from '../failure.ts';
import { Progress } from '../history/progress.ts';
import { apiOf } from '../history/run.ts';
import type { ServerOptions } from '../server/options.ts';
import { findTarget } from '../server/target.ts';
import type { InputFile } from '../tables/input-file.ts';
import { type InventoryOptions, readInventory } from './entries.ts';
import { readHoldings } from './holdings.ts';
import { planImport } from './plan.ts';
import { counted, faultLine, stepLine, summaryLine } from './report.ts';
import { carryOut } from './writer.ts';

/** The whole file is held in memory, since any row can depend on any other. */
const MAX_INVENTORY_BYTES = 100 * 1024 ** 2;

export async function importInventory(
  file: InputFile,
  options: InventoryOptions & ServerOptions & { dryRun?: boolean },
): Promise<void> {
  if (file.size > MAX_INVENTORY_BYTES) throw new Failure('An inventory can have up to 100 MiB. Split the file.');
  const inventory = await readInventory(file, options);
  for (const note of inventory.notes) console.error(`note: ${note}`);
  if (inventory.entries.length + inventory.faults.length === 0) return console.log('The file has no rows.');

  const target = await findTarget(options, process.env);
  const holdings = await readHoldings(apiOf(target, new Progress(0, false)));
  const { stages, unchanged, faults, notes } = planImport(inventory, holdings, options);
  for (const note of notes) console.error(`note: ${note}`);
  for (const fault of faults) console.error(faultLine(fault));
  if (faults.length > 0) throw new Failure(`The file has ${counted(faults.length, 'fault')}. Nothing was written.`);

  const steps = stages.flat();
  if (options.dryRun) {
    const lines = steps.map((step) => stepLine(step, holdings.secrets !== undefined));
    return console.log([...lines, summaryLine(steps, unchanged, true)].join('\n'));
  }
  const progress = new Progress(steps.length, true);
  const outcome = await carryOut(apiOf(target, progress), stages, progress.phase('Loading'));
  progress.clear();
  for (const fault of outcome.faults.sort((a, b) => a.line - b.line)) console.error(faultLine(fault));
  console.log(summaryLine(outcome.done, unchanged, false));
  if (outcome.stop instanceof Failure)
    throw new Failure(`${outcome.stop.message}\nThe import stopped early. Running it again does the rest.`);
  if (outcome.stop) throw outcome.stop;
  if (outcome.faults.length > 0) process.exitCode = 1;
}

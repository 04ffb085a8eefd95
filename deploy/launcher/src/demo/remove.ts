import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultDataDir } from '@fleetglass/cli';
import { ApiError } from '@fleetglass/contracts';
import { CONNECTION_FILE } from '../commands/connection-file.ts';
import { resolveSettings } from '../settings/resolve.ts';
import { type Call, withApi } from './api.ts';
import { planCampus } from './campus.ts';
import { findAll, shelvesOf } from './model/shelves.ts';
import { isSimulated } from './model/thing.ts';
import { SIMULATORS } from './process.ts';

/** Gives why each thing that is in use had to stay. */
async function removeAll(call: Call): Promise<string[]> {
  const refusals: string[] = [];
  for (const { operations } of shelvesOf(planCampus(0), new Map(), '').reverse()) {
    const found = [...(await findAll(call, operations)).values()].filter(isSimulated);
    // Newest first, which puts a location before its parent.
    found.sort((a, b) => String(b.created_at).localeCompare(String(a.created_at)));
    for (const { id, name } of found) {
      await call(operations.delete, { id }).catch((error: unknown) => {
        if (!(error instanceof ApiError && error.status === 409)) throw error;
        refusals.push(`  ${name}: ${error.message}`);
      });
    }
  }
  return refusals;
}

export async function removeDemo(flags: Record<string, unknown>): Promise<void> {
  const dataDir = resolveSettings(flags, process.env).data_dir ?? defaultDataDir();
  const refusals = await withApi(dataDir, (call) => {
    const { pids } = JSON.parse(readFileSync(join(dataDir, CONNECTION_FILE), 'utf8'));
    if (SIMULATORS in pids) throw new Error('The demo campus is running. Restart without --demo first.');
    return removeAll(call);
  });
  if (refusals.length > 0) throw new Error(`The rest is removed, but these are in use:\n${refusals.join('\n')}`);
  console.log('The demo campus is removed.');
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { BusSettings } from '@fleetglass/contracts/bus';
import { resolveSettings, type Settings } from './resolve.ts';
import { fileSource } from './sources.ts';
import { readTextFile } from './text-file.ts';

/** A config file that `up` keeps in its data folder while it runs, for its own processes and any that join them. */
export const RUNNING_SETTINGS = 'secrets/running.json';

/** The settings of a command that works with a system which is already there: named by its NATS URL, or by its folder. */
export function joiningSettings(flags: Record<string, unknown>, defaultFolder?: string): Settings {
  const own = resolveSettings(flags, process.env);
  const folder = own.data_dir ?? defaultFolder;
  if (own.nats_url) return own;
  if (!folder) throw new Error('Give --nats-url, or the --data-dir of a running "fleetglass up".');
  const file = join(folder, RUNNING_SETTINGS);
  if (!existsSync(file)) throw new Error(`No Fleetglass is running in ${folder}. Give its --data-dir, or --nats-url.`);
  return { ...resolveSettings(flags, process.env, fileSource(file)), data_dir: folder };
}

export function busSettings({ nats_url = '', nats_creds }: Pick<Settings, 'nats_url' | 'nats_creds'>): BusSettings {
  return { url: nats_url, creds: nats_creds && `${readTextFile(nats_creds, 'the nats_creds setting')}\n` };
}

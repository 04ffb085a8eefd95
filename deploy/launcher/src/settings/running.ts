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

export function fileOf(
  settings: Partial<Settings>,
  key: 'nats_creds' | 'nats_system_creds' | 'nats_ca' | 'nats_pinned_cert',
): string | undefined {
  const path = settings[key];
  return path && `${readTextFile(path, `the ${key} setting`)}\n`;
}

export function busSettings(settings: Partial<Settings>): BusSettings {
  return {
    url: settings.nats_url ?? '',
    creds: fileOf(settings, 'nats_creds'),
    ca: fileOf(settings, 'nats_ca'),
    pinned: fileOf(settings, 'nats_pinned_cert'),
  };
}

/** A URL can carry the services' password, which no client or node may have. */
export function withoutUserInfo(natsUrl: string): string {
  return natsUrl.replace(/[^/,]*@/g, '');
}

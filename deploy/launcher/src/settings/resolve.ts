import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { Duration } from '@fleetglass/contracts';
import { z } from 'zod';
import { fileSource, flagSource, type Source, variableSource } from './sources.ts';
import { type fixedSettings, type Setting, settingTable } from './table.ts';
import { readTextFile } from './text-file.ts';

function wholeNumber(min: number, max: number): z.ZodType<number> {
  const inRange = (text: string): boolean => /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max;
  return z.string().refine(inRange, `must be a whole number from ${min} to ${max}`).transform(Number);
}

function isNatsUrl(text: string): boolean {
  const url = URL.parse(text.includes('://') ? text.trim() : `nats://${text.trim()}`);
  return !!url?.host && ['nats:', 'tls:'].includes(url.protocol);
}

const kinds = {
  text: z.string().min(1, 'must not be empty'),
  path: z.string().min(1, 'must not be empty'),
  port: wholeNumber(0, 65_535),
  copies: wholeNumber(1, 5),
  rooms: wholeNumber(5, 200),
  switch: z.stringbool('must be true or false'),
  duration: Duration,
  id: z.uuid('must be a uuid').toLowerCase(),
  level: z.enum(['debug', 'info', 'warn', 'error', 'silent'], 'must be debug, info, warn, error or silent'),
  sync: z.enum(['interval', 'always'], 'must be interval or always'),
  key: z.string().min(32, 'must have at least 32 characters'),
  natsUrl: z.string().refine((urls) => urls.split(',').every(isNatsUrl), 'must be like nats://host:4222'),
  databaseUrl: z
    .string()
    .refine(
      (url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url),
      'must be like postgres://user:password@host:5432/database',
    ),
} satisfies Record<Setting['kind'], z.ZodType>;

type Fixed = typeof fixedSettings;

export type Settings = {
  [Key in keyof Fixed]:
    | z.output<(typeof kinds)[Fixed[Key]['kind']]>
    | (Fixed[Key] extends { default: string } ? never : undefined);
} & { [key: `${string}_database_url`]: string | undefined };

/** A value that is wrong is never quoted, since it may be a secret. */
function parse(setting: Setting, value: unknown, what: string): unknown {
  if (typeof value === 'object') throw new Error(`${what} must be a single value.`);
  const result = kinds[setting.kind].safeParse(String(value).trim());
  if (!result.success) throw new Error(`${what} ${result.error.issues[0]?.message}.`);
  return result.data;
}

function pathIn(source: Source, path: unknown): string {
  return resolve(source.folder, String(path).replace(/^~(?=\/|$)/, homedir));
}

function settingFrom(sources: readonly Source[], key: string, setting: Setting): unknown {
  for (const source of sources) {
    const [value, what] = [source.get(key), source.describe(key)];
    const [file, whatFile] = [setting.file && source.get(`${key}_file`), source.describe(`${key}_file`)];
    if (file && value !== undefined) throw new Error(`Give ${what} or ${whatFile}, not both.`);
    if (file) return parse(setting, readTextFile(pathIn(source, file), whatFile), `The file named by ${whatFile}`);
    if (value === undefined) continue;
    const parsed = parse(setting, value, what);
    return setting.kind === 'path' ? pathIn(source, parsed) : parsed;
  }
  return setting.default && parse(setting, setting.default, key);
}

/** Flags win over variables, those over the config file, and that over `inherited`. */
export function resolveSettings(flags: Record<string, unknown>, env: NodeJS.ProcessEnv, inherited?: Source): Settings {
  const sources = [flagSource(flags), variableSource(env)];
  const config = sources.map((source) => source.get('config')).find(Boolean);
  if (config) sources.push(fileSource(String(config)));
  if (inherited) sources.push(inherited);
  const entries = Object.entries(settingTable).map(([key, setting]) => [key, settingFrom(sources, key, setting)]);
  return Object.fromEntries(entries);
}

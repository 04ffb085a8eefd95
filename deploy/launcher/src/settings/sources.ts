import { dirname, resolve } from 'node:path';
import { parseDocument } from 'yaml';
import { flagOf, settingTable, variableOf } from './table.ts';
import { readTextFile } from './text-file.ts';

/** One place that settings come from. */
export interface Source {
  get(key: string): unknown;
  /** How the user wrote this key, for messages. */
  describe(key: string): string;
  /** What relative paths start from. */
  folder: string;
}

export function flagSource(flags: Record<string, unknown>): Source {
  const camelCase = (key: string): string => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return { get: (key) => flags[camelCase(key)], describe: flagOf, folder: process.cwd() };
}

/** An empty variable counts as unset, which is how Compose passes one that has no value. */
export function variableSource(env: NodeJS.ProcessEnv): Source {
  return { get: (key) => env[variableOf(key)] || undefined, describe: variableOf, folder: process.cwd() };
}

function isKnown(key: string): boolean {
  return Object.hasOwn(settingTable, key) || (key.endsWith('_file') && !!settingTable[key.slice(0, -5)]?.file);
}

export function fileSource(path: string): Source {
  const document = parseDocument(readTextFile(path, 'the config setting'));
  const [fault] = document.errors;
  // The parser's own message quotes the line, which may hold a secret.
  if (fault) throw new Error(`${path} is not valid YAML or JSON: ${fault.code} at line ${fault.linePos?.[0].line}.`);
  const content: unknown = document.toJS() ?? {};
  if (typeof content !== 'object' || Array.isArray(content))
    throw new Error(`${path} must hold keys and their values.`);
  const values = new Map(Object.entries(Object(content)).map(([key, value]) => [key.replaceAll('-', '_'), value]));
  const unknown = [...values.keys()].find((key) => !isKnown(key));
  if (unknown !== undefined) {
    throw new Error(`${path} has the unknown setting "${unknown}". "fleetglass up --help" lists the settings.`);
  }
  return {
    get: (key) => values.get(key) ?? undefined,
    describe: (key) => `${key} in ${path}`,
    folder: dirname(resolve(path)),
  };
}

import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { packageFolder } from '../../bootstrap/packages.js';

/** npm packages cannot hold links, so this one lists them for an install script, which may not have run. */
function restoreLinks(native: string): void {
  const links: { source: string; target: string }[] = JSON.parse(
    readFileSync(join(native, 'pg-symlinks.json'), 'utf8'),
  );
  for (const { source, target } of links) {
    const link = join(native, relative('native', target));
    try {
      if (!existsSync(link)) symlinkSync(relative(dirname(target), source), link);
    } catch {
      // The package is read-only. PostgreSQL then does not run from there, and gets a copy.
    }
  }
}

/** The folder that holds `postgres` and `initdb`. */
export function postgresBin(own: string | undefined): string {
  if (own) {
    const missing = ['postgres', 'initdb'].find((name) => !existsSync(join(own, name)));
    if (missing) throw new Error(`--postgres-bin names ${own}, which holds no ${missing}.`);
    return own;
  }
  const native = join(
    packageFolder('postgres', 'Install PostgreSQL and give --postgres-bin, or give --database-url.'),
    'native',
  );
  restoreLinks(native);
  return join(native, 'bin');
}

function copyReadable(from: string, to: string): void {
  if (statSync(from).isDirectory()) {
    mkdirSync(to, { recursive: true });
    for (const name of readdirSync(from)) copyReadable(join(from, name), join(to, name));
  } else {
    copyFileSync(from, to);
  }
  chmodSync(to, 0o755);
}

/** Copies the packaged PostgreSQL to a new folder in `parent`, which anyone can read and only we can change. */
export function copyPackage(bin: string, parent: string): string {
  const copy = mkdtempSync(join(parent, 'fleetglass-postgres-'));
  try {
    copyReadable(dirname(bin), copy);
    restoreLinks(copy);
    return copy;
  } catch (error) {
    rmSync(copy, { recursive: true, force: true });
    throw error;
  }
}

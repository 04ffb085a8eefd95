import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { closeSync, existsSync, lchownSync, openSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { DataFolder } from '../folder/data-folder.ts';
import { copyPackage, postgresBin } from './binaries.ts';

const COPY_NOTE = 'postgres-copy.json';

interface Account {
  uid: number;
  gid: number;
}

export interface Runner {
  /** Runs `postgres` or `initdb` with standard error piped. `args` is given the path by which it can reach `place`. */
  spawn(tool: string, place: string, args: (here: string) => string[]): ChildProcess;
  /** Gives a folder, and what is in it, to the account that PostgreSQL runs as. */
  adopt(path: string): void;
  dispose(): void;
}

/** PostgreSQL refuses to run as root. */
function unprivilegedAccount(): Account {
  for (const name of ['fleetglass', 'postgres', 'nobody']) {
    const id = (flag: string): number =>
      Number.parseInt(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout, 10);
    const account = { uid: id('-u'), gid: id('-g') };
    // In some sandboxes root cannot become anyone else.
    if (account.uid > 0 && spawnSync('id', { ...account, cwd: '/' }).status === 0) return account;
  }
  throw new Error(
    'PostgreSQL cannot run as root, and cannot become the user "nobody" here. Run as an ordinary user, or give --database-url.',
  );
}

function whyNotRunnable(bin: string, account: Account | undefined): string | undefined {
  const { status, error, stderr } = spawnSync(join(bin, 'postgres'), ['--version'], {
    ...account,
    cwd: '/',
    encoding: 'utf8',
  });
  return status === 0 ? undefined : (error?.message ?? stderr.trim());
}

function removeCopy(folder: DataFolder): void {
  const note = folder.read<{ root: string; copy: string }>(COPY_NOTE);
  const isOurs = note?.root === folder.root && basename(note.copy).startsWith('fleetglass-postgres-');
  if (isOurs) rmSync(note.copy, { recursive: true, force: true });
  folder.remove(COPY_NOTE);
}

/** Where the account cannot reach the binaries, it gets a copy. The user's own folders stay as closed as they are. */
function runnableBin(folder: DataFolder, own: string | undefined, account: Account | undefined): string {
  const bin = postgresBin(own);
  const reason = whyNotRunnable(bin, account);
  if (reason === undefined) return bin;
  for (const parent of own ? [] : ['/var/tmp', tmpdir(), '/tmp']) {
    try {
      const copy = copyPackage(bin, parent);
      folder.write(COPY_NOTE, { root: folder.root, copy });
      if (whyNotRunnable(join(copy, 'bin'), account) === undefined) return join(copy, 'bin');
    } catch {
      // This temporary folder is missing, full or read-only.
    }
    removeCopy(folder);
  }
  throw new Error(`Cannot run the PostgreSQL in ${bin} (${reason}). Give --postgres-bin or --database-url.`);
}

export function postgresRunner(folder: DataFolder, ownBin: string | undefined): Runner {
  const account = process.getuid?.() === 0 ? unprivilegedAccount() : undefined;
  removeCopy(folder);
  const bin = runnableBin(folder, ownBin, account);
  const byDescriptor = account !== undefined && existsSync('/proc/self/fd');
  return {
    spawn(tool, place, args) {
      // An open folder is reached without passing through its parents, which may be closed to the account.
      const descriptor = openSync(place, 'r');
      try {
        return spawn(join(bin, tool), args(byDescriptor ? '/proc/self/fd/3' : place), {
          ...account,
          cwd: '/',
          env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' },
          stdio: ['ignore', 'ignore', 'pipe', descriptor],
          detached: true,
        });
      } finally {
        closeSync(descriptor);
      }
    },
    adopt(path) {
      if (!account || statSync(path).uid === account.uid) return;
      const inside = readdirSync(path, { recursive: true, encoding: 'utf8' }).map((name) => join(path, name));
      for (const entry of [...inside, path]) lchownSync(entry, account.uid, account.gid);
    },
    dispose: () => removeCopy(folder),
  };
}

import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type FolderLock, lockFolder } from './lock.ts';

/** The data folder, held by this process alone. Names are relative to it. */
export class DataFolder {
  readonly root: string;
  readonly lock: FolderLock;

  constructor(root: string, lock: FolderLock) {
    this.root = root;
    this.lock = lock;
  }

  path(name: string): string {
    return join(this.root, name);
  }

  /** Only the launcher writes these files, so their shape is the caller's word. */
  read<Content>(name: string): Content | undefined {
    if (!existsSync(this.path(name))) return undefined;
    try {
      return JSON.parse(readFileSync(this.path(name), 'utf8'));
    } catch (error) {
      throw new Error(`Cannot read ${this.path(name)} (${Object(error).code ?? 'it is damaged'}).`);
    }
  }

  /** Only the owner can read the file, and a crash leaves the old content or the new. Returns its path. */
  write(name: string, content: string | object): string {
    const path = this.path(name);
    const text = typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`;
    writeFileSync(`${path}.part`, text, { mode: 0o600, flush: true });
    renameSync(`${path}.part`, path);
    return path;
  }

  /** The file's content, which `create` makes the first time. */
  keep<Content extends object>(name: string, create: () => Content): Content {
    const stored = this.read<Content>(name);
    if (stored) return stored;
    const content = create();
    this.write(name, content);
    return content;
  }

  remove(name: string): void {
    rmSync(this.path(name), { recursive: true, force: true });
  }
}

export async function openDataFolder(root: string): Promise<DataFolder> {
  try {
    mkdirSync(join(root, 'secrets'), { recursive: true, mode: 0o700 });
    accessSync(join(root, 'secrets'), constants.W_OK);
  } catch (error) {
    throw new Error(`Cannot write to the data folder ${root} (${Object(error).code}). Give another --data-dir.`);
  }
  return new DataFolder(root, await lockFolder(root));
}

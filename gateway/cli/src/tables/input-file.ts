import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { type FileHandle, open, stat, unlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure } from '../failure.ts';

const CHUNK_BYTES = 64 * 1024;

/** Bytes that can be read several times. What is appended after opening is left out, so every pass agrees. */
export interface InputFile {
  size: number;
  chunks(): AsyncIterable<Buffer> | Iterable<Buffer>;
}

const causes: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the temporary folder is full',
};

/** `-` is standard input. */
export async function withInputFile<T>(path: string, use: (file: InputFile) => Promise<T>): Promise<T> {
  const handle = await openSeekable(path).catch((error: NodeJS.ErrnoException) => {
    throw new Failure(`Cannot read ${path}: ${causes[error.code ?? ''] ?? error.message}.`);
  });
  try {
    const { size } = await handle.stat();
    return await use({ size, chunks: () => chunksOf(handle, size) });
  } finally {
    await handle.close();
  }
}

async function openSeekable(path: string): Promise<FileHandle> {
  if (path !== '-' && (await stat(path)).isFile()) return open(path);
  // A pipe is copied to a file that is unlinked at once, so that no kind of exit leaves it behind.
  const copyPath = join(tmpdir(), `fleetglass-${randomUUID()}`);
  const copy = await open(copyPath, 'wx+', 0o600);
  try {
    await unlink(copyPath);
    await writeFile(copy, path === '-' ? process.stdin : createReadStream(path));
    return copy;
  } catch (error) {
    await copy.close();
    throw error;
  }
}

async function* chunksOf(handle: FileHandle, size: number): AsyncGenerator<Buffer> {
  for (let position = 0; position < size; ) {
    const buffer = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - position));
    const { bytesRead } = await handle.read({ buffer, position });
    if (bytesRead === 0) throw new Failure('The file became shorter while it was being read.');
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

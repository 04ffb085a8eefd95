import { readFileSync } from 'node:fs';

/** Editors and secret stores add byte order marks, CRLF and a last newline. None of them is part of the value. */
export function readTextFile(path: string, what: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new Error(`Cannot read ${path}, named by ${what} (${Object(error).code}).`);
  }
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n').trimEnd();
}

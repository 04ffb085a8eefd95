import iconv from 'iconv-lite';
import type { InputFile } from './input-file.ts';

const MAX_LINE_LENGTH = 1_000_000;

export interface Line {
  line: number;
  text: string;
}

/** A line or row that cannot be used, with the cause. */
export interface Fault {
  line: number;
  cause: string;
}

export type OnProgress = (bytesRead: number) => void;

/** The file's lines, a chunk at a time. CRLF, CR and LF all end one, and may be mixed. */
export async function* readLines(file: InputFile, encoding: string, onProgress?: OnProgress): AsyncGenerator<Line[]> {
  const decoder = iconv.getDecoder(encoding);
  // Files that were joined together have a byte-order mark at each seam.
  const toLine = (text: string): Line => ({ line: ++line, text: text[0] === '\ufeff' ? text.slice(1) : text });
  let line = 0;
  let bytesRead = 0;
  let rest = '';
  let endedInCr = false;
  for await (const chunk of file.chunks()) {
    const decoded = decoder.write(chunk);
    const texts = decoded.slice(endedInCr && decoded[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
    if (decoded) endedInCr = decoded.endsWith('\r');
    texts[0] = rest.length > MAX_LINE_LENGTH ? rest : rest + texts[0];
    rest = texts.pop() ?? '';
    yield texts.map(toLine);
    bytesRead += chunk.length;
    onProgress?.(bytesRead);
  }
  // DOS programs end a file with Ctrl-Z.
  rest = (rest + (decoder.end() ?? '')).replace('\x1a', '');
  if (rest) yield [toLine(rest)];
}

export function damageOf({ line, text }: Line): Fault | undefined {
  if (text.length > MAX_LINE_LENGTH) return { line, cause: 'the line is longer than 1,000,000 characters' };
  if (text.includes('\ufffd'))
    return { line, cause: "a character is not valid in the file's encoding (see --encoding)" };
  return undefined;
}

/** A copy to keep: V8 holds a whole chunk of the file for as long as a slice of 13 characters or more lives. */
export function detached(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

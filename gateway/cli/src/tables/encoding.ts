import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { Failure, quote } from '../failure.ts';
import type { InputFile } from './input-file.ts';

const MAX_SAMPLE_WORDS = 2000;
const MIN_CONFIDENCE = 50;
const OTHER_SCRIPTS = /^(Shift_JIS|EUC-..|GB18030|Big5|KOI8-R|windows-125[1356]|ISO-8859-[5-8])$/;

const binaryKinds: [RegExp, string][] = [
  [/^504b0304/, 'an Excel or OpenDocument workbook, or a ZIP archive. Save the sheet as CSV, or unpack it'],
  [/^d0cf11e0/, 'an Excel workbook. Save the sheet as CSV'],
  [/^(1f8b|28b52ffd|fd377a58|425a683.3141)/, 'compressed. Unpack it, or pipe it in and give - as the file'],
  [/^(255044462d|89504e47|ffd8ff|5041523115|53514c69746520666f726d)/, 'not text. Export it as CSV or JSON Lines'],
];

const byteOrderMarks = Object.entries({
  efbbbf: 'utf-8',
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
});

export interface Encoding {
  name: string;
  /** Set when the file does not settle the matter. */
  note?: string;
}

export async function detectEncoding(file: InputFile, given?: string): Promise<Encoding> {
  if (given !== undefined && (!iconv.encodingExists(given) || /^(hex|base64)$/i.test(given))) {
    throw new Failure(`--encoding: ${quote(given)} is not known. Examples are utf-8, windows-1252 and shift_jis.`);
  }
  let head: Buffer = Buffer.alloc(0);
  for await (head of file.chunks()) break;
  const signature = head.toString('hex', 0, 16);
  const kind = binaryKinds.find(([pattern]) => pattern.test(signature));
  if (kind) throw new Failure(`The file is ${kind[1]}.`);

  const known = byteOrderMarks.find(([mark]) => signature.startsWith(mark))?.[1] ?? given ?? unmarkedUtf16(head);
  const text = iconv.decode(head, known ?? 'latin1');
  const controls = text.match(/[^\P{Cc}\0\s\x80-\x9f]/gu)?.length ?? 0;
  if (controls > 2 + text.length / 25 || text.startsWith('\0\0')) {
    throw new Failure('The file is not text. Export it as CSV or JSON Lines.');
  }
  return known ? { name: known } : guessFromWords(await nonAsciiWords(file));
}

/** Digits and separators have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeroShare = (side: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === side).length / (head.length / 2);
  const [even, odd] = [zeroShare(0), zeroShare(1)];
  if (Math.abs(even - odd) > 0.4) return odd > even ? 'utf-16le' : 'utf-16be';
  return undefined;
}

/** Distinct words with a byte above 127, from anywhere in the file, as Latin-1 strings. */
async function nonAsciiWords(file: InputFile): Promise<string[]> {
  const words = new Set<string>();
  let rest = '';
  for await (const chunk of file.chunks()) {
    const text = rest + chunk.toString('latin1');
    let end = text.length;
    while (end > 0 && text.charCodeAt(end - 1) >= 0x40 && text.length - end < 4096) end--;
    rest = text.slice(end);
    if (!/[\x80-\xff]/.test(text)) continue;
    for (const word of text.slice(0, end).match(/[@-\xff]+/g) ?? []) if (/[\x80-\xff]/.test(word)) words.add(word);
    if (words.size >= MAX_SAMPLE_WORDS) return [...words];
  }
  return /[\x80-\xff]/.test(rest) ? [...words, rest] : [...words];
}

function guessFromWords(words: string[]): Encoding {
  const bytesOf = (word: string): Buffer => Buffer.from(word, 'latin1');
  const broken = words.filter((word) => bytesOf(word).toString().includes('\ufffd'));
  // With a few stray bytes it is still UTF-8, and the lines that hold them are reported.
  if (broken.length * 2 <= words.length) return { name: 'utf-8' };

  const letters = words.join('');
  const isLatin = letters.replace(/[@-\x7f]/g, '').length <= letters.length * 0.55 || !/[\x80-\xff]{3}/.test(letters);
  const [best] = analyse(bytesOf(words.join(' ')));
  const trusted = best && best.confidence >= MIN_CONFIDENCE && OTHER_SCRIPTS.test(best.name) ? best.name : undefined;
  const name = isLatin ? 'windows-1252' : trusted;
  if (!name) {
    throw new Failure(
      'The file is not UTF-8, and its code page is unclear. Name it with --encoding, such as windows-1251, gbk, shift_jis or euc-kr.',
    );
  }
  const example = quote(iconv.decode(bytesOf(broken.slice(0, 3).join(' ')), name));
  return {
    name,
    note: `The encoding was guessed as ${name}, which gives ${example}. If that is wrong, use --encoding.`,
  };
}

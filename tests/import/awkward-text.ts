import fc from 'fast-check';

const pieces = [...'=+-@＝＋－＠\t\n,;|"\' \u00a0\u200b\u3000#/ab7ü日😀', 'e\u0301', '=1+1', '007', 'name', 'true'];

/** Text made of what spreadsheets and CSV readers treat specially. */
export function awkwardText(more: string[] = []): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...pieces, ...more), maxLength: 8 });
}

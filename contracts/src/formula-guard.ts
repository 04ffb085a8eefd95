/** What starts a formula, with the full-width and small forms that some spreadsheets fold into it. */
const SIGNS = String.raw`=+\-@＝＋－＠﹦﹢﹣﹫−\t`;
/** What a spreadsheet may trim or unquote before it looks. The apostrophe is here so that the guard can be undone. */
const PADDING = String.raw`(?:(?![\t\r\n])[\s\p{Cc}\p{Cf}"'])*`;
/** A reader that splits on another separator does not see our quotes, so a cell can also start after one of these. */
const STARTS = [
  String.raw`(?<=^|[,;|\t\r\n])APOSTROPHE(?=${PADDING}[${SIGNS}])`,
  String.raw`^APOSTROPHE(?=${PADDING}[\r\n])`,
].join('|');

const UNGUARDED = new RegExp(STARTS.replaceAll('APOSTROPHE', ''), 'gu');
const GUARDED = new RegExp(STARTS.replaceAll('APOSTROPHE', "'"), 'gu');

/** Puts an apostrophe wherever a spreadsheet could take what follows for a formula. */
export function guardFormulas(text: string): string {
  return text.replace(UNGUARDED, "'");
}

/** The inverse of `guardFormulas`. */
export function unguardFormulas(text: string): string {
  return text.replace(GUARDED, '');
}

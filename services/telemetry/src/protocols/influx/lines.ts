const code = (character: string): number => character.charCodeAt(0);
const [NEWLINE, SPACE, TAB, RETURN] = [code('\n'), code(' '), code('\t'), code('\r')];
const [BACKSLASH, QUOTE, EQUALS, HASH] = [code('\\'), code('"'), code('='), code('#')];

export interface Line {
  /** Counted from 1. */
  number: number;
  bytes: Buffer;
}

/** A newline inside a string field belongs to the string, so that no text can pose as a line of its own. */
function lineEnd(body: Buffer, start: number): number {
  let [inFields, inString] = [false, false];
  for (let at = start; at < body.length; at++) {
    const byte = body[at];
    if (inString) {
      if (byte === BACKSLASH) at++;
      else if (byte === QUOTE) inString = false;
    } else if (byte === NEWLINE) return at;
    else if (byte === SPACE && body[at - 1] !== BACKSLASH) inFields = true;
    else if (byte === QUOTE) inString = inFields && body[at - 1] === EQUALS && body[at - 2] !== BACKSLASH;
  }
  return body.length;
}

/** Without comments, blank lines and leading space. */
export function* linesOf(body: Buffer): Generator<Line> {
  let [number, inComment] = [1, false];
  for (let at = 0; at < body.length; at++) {
    const byte = body[at];
    if (byte === NEWLINE) [number, inComment] = [number + 1, false];
    else if (byte === HASH) inComment = true;
    else if (!inComment && byte !== SPACE && byte !== TAB && byte !== RETURN) {
      const bytes = body.subarray(at, lineEnd(body, at));
      yield { number, bytes };
      for (let inner = bytes.indexOf(NEWLINE); inner >= 0; inner = bytes.indexOf(NEWLINE, inner + 1)) number++;
      at += bytes.length - 1;
    }
  }
}

import { RE2JS } from 're2js';

const MAX_PATTERN_LENGTH = 256;
/** Counted repeats multiply the size of the automaton that PostgreSQL builds. */
const MAX_REPEAT_PRODUCT = 255;

const SHORTHANDS: Record<string, string> = { d: '0-9', w: '0-9A-Za-z_', s: '\\t\\n\\f\\r ' };

/** An escape, a whole class, a repeat, a group's opening, or one character. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|(?:\{\d+(?:,\d*)?\}|[*+?])\??|\(\?:?|./gsu;

/**
 * Rewrites an RE2 pattern so that RE2 and PostgreSQL read it alike, and refuses what they cannot agree on: flags,
 * word boundaries, and Unicode and POSIX classes.
 */
export function portablePattern(pattern: string, fault: (reason: string) => Error): string {
  if (pattern.length > MAX_PATTERN_LENGTH) throw fault(`A pattern has at most ${MAX_PATTERN_LENGTH} characters`);
  try {
    RE2JS.compile(pattern);
  } catch (error) {
    throw fault(error instanceof Error ? error.message : 'Invalid pattern');
  }
  const unsupported = (part: string): Error => fault(`${part} is not available in a filter's pattern`);

  const escaped = (token: string, inClass: boolean): string => {
    const letter = token.slice(1);
    const members = SHORTHANDS[letter.toLowerCase()];
    if (members && SHORTHANDS[letter]) return inClass ? members : `[${members}]`;
    if (members && !inClass) return `[^${members}]`;
    if (/[^A-Za-z0-9]|[tnfr]/.test(letter)) return token;
    throw unsupported(token);
  };

  const characterClass = (token: string): string => {
    if (/\[[:.=]/.test(token.slice(1))) throw unsupported('A POSIX class');
    // A hyphen that joins no two characters is literal in RE2, and can be an error in PostgreSQL.
    const members = token
      .slice(token[1] === '^' ? 2 : 1, -1)
      .replace(/\\[dws]|(?:\\.|.)(?:-(?:\\.|.))?/gsu, (item) =>
        item.replace(/\\.|^-|-$/gsu, (part) => (part === '-' ? '\\-' : escaped(part, true))),
      );
    return `[${token[1] === '^' ? '^' : ''}${members}]`;
  };

  let repeatProduct = 1;
  let previous = '';
  const rewrite = (token: string): string => {
    if (token === '(?') throw unsupported('A flag or named group (to ignore case, use lowerAscii())');
    if (token.startsWith('\\')) return escaped(token, false);
    if (token.startsWith('[')) return characterClass(token);
    if (token === '.') return '[^\\n]';
    if (token === '{') return '\\{';
    if (/^[*+?{]/.test(token)) {
      if (previous === '^' || previous === '$') throw unsupported('A repeated anchor');
      repeatProduct *= Math.max(1, ...(token.match(/\d+/g) ?? []).map(Number));
      if (repeatProduct > MAX_REPEAT_PRODUCT)
        throw fault(`A pattern's repeat counts may multiply to at most ${MAX_REPEAT_PRODUCT}`);
    }
    return token;
  };
  return pattern.replace(TOKEN, (token) => {
    const rewritten = rewrite(token);
    previous = token;
    return rewritten;
  });
}

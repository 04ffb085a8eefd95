/** Reads `principal=token` pairs. Errors give the line and never its text, which may be a token. */
export function parseTokens(text: string): { principal: string; token: string }[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    const pairs = line.replace(/(^|\s)#.*/, '').split(',');
    return pairs
      .filter((pair) => pair.trim())
      .map((pair) => {
        const [, principal, token] = /^([^=\s]+)\s*=\s*([^=\s]\S*)$/.exec(pair.trim()) ?? [];
        if (!principal || !token)
          throw new Error(`Line ${index + 1} of the tokens is not of the form principal=token.`);
        return { principal, token };
      });
  });
}

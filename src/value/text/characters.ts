export function isHexDigit(code: number): boolean {
  const letter = code | 0x20;
  return (code >= 0x30 && code <= 0x39) || (letter >= 0x61 && letter <= 0x66);
}

/** Whether the character at `at` is `expected`, a lower-case ASCII one, in either case. */
export function isCharacter(text: string, at: number, expected: string): boolean {
  return text[at] === expected || text[at] === expected.toUpperCase();
}

export function hasPrefix(text: string, at: number, prefix: string): boolean {
  if (text.startsWith(prefix, at)) return true;
  for (let i = 0; i < prefix.length; i++) {
    if (!isCharacter(text, at + i, prefix.charAt(i))) return false;
  }
  return true;
}

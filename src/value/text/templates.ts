import type { Format } from '../../support/types';

const HYPHENATED = 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx';
export const URN_PREFIX = 'urn:uuid:';

/** The four formats, with an `x` for each hex digit. No two have the same length. */
export const TEMPLATES: Readonly<Record<Format, string>> = {
  hyphenated: HYPHENATED,
  simple: 'x'.repeat(32),
  urn: URN_PREFIX + HYPHENATED,
  braced: `{${HYPHENATED}}`,
};

export function formatOfLength(length: number): Format | undefined {
  if (length === TEMPLATES.hyphenated.length) return 'hyphenated';
  if (length === TEMPLATES.simple.length) return 'simple';
  if (length === TEMPLATES.braced.length) return 'braced';
  return length === TEMPLATES.urn.length ? 'urn' : undefined;
}

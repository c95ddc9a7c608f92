import { hyphenate, sampleDigits } from '../support/helpers';

/** With bytes that SQL and text encodings trip on: NUL, quotes, backslashes, trailing spaces. */
export const TEXTS = [
  '0'.repeat(32),
  'f'.repeat(32),
  '275c2700220d0a1a3f255f2d2d202020',
  ...sampleDigits(200),
].map(hyphenate);

// The code blocks of the docs. A statement that ends with a comment holding a literal, as in
// `id.isNil(); // true`, is checked against it.
import { readFileSync } from 'node:fs';

const CLAIM =
  /^( *)(?!const |let |if )(\S.*);(?: |\n *)\/\/ ((?:['[{\d-]|(?:true|false|undefined|null)$).*)$/gm;

export const withChecks = (code) => code.replace(CLAIM, '$1assert.deepStrictEqual($2, $3);');

export const readPage = (page) => readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8');

/** The blocks of a page in one language, each with the heading above it. */
export function blocksIn(page, language) {
  const parts = readPage(page).matchAll(/^#+ ([^\n]*)|^```(\w*)\n(.*?)^```$/gms);
  const blocks = [];
  let heading = '';
  for (const [, title, blockLanguage, code] of parts) {
    heading = title ?? heading;
    if (blockLanguage === language) blocks.push({ heading, code });
  }
  return blocks;
}

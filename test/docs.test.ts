import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as main from 'uuidsmith';
import * as http from 'uuidsmith/http';
import * as interop from 'uuidsmith/interop';
import { expect, test } from 'vitest';
import {
  examplesIn,
  expectToRun,
  runExample,
  runsOnThisHost,
  typeErrorsIn,
} from './support/examples';
import { ROOT, temporaryFolder } from './support/helpers';

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const textOf = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = ['README.md', ...filesIn('docs', '.md')];

/** Examples may write files, and may import our development dependencies. */
function projectFolder() {
  const folder = temporaryFolder();
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

test.each(PAGES.filter((page) => examplesIn(page).length > 0))('the examples of %s run', (page) => {
  expectToRun(examplesIn(page), projectFolder());
});

test('the examples compile in strict TypeScript', () => {
  expect(typeErrorsIn(PAGES.flatMap((page) => examplesIn(page)))).toBe('');
  const careless = "import { Uuid } from 'uuidsmith';\nUuid.nil().getTimestamp().toDate();";
  expect(typeErrorsIn([careless])).toContain("possibly 'undefined'");
});

test('the examples in TSDoc run and compile', () => {
  const examples = filesIn('src', '.ts').flatMap((file) =>
    Array.from(textOf(file).matchAll(/@example\s(.*?)\*\//gs), ([, code]) =>
      code.replace(/^ *\* ?/gm, ''),
    ),
  );
  const imports = Object.entries({
    uuidsmith: main,
    'uuidsmith/http': http,
    'uuidsmith/interop': interop,
  }).map(([name, exports]) => `import { ${Object.keys(exports)} } from '${name}';`);
  const blocks = examples.filter(runsOnThisHost).map((code) => `{\n${code}\n}`);
  expect(examples.length).toBeGreaterThan(100);
  const code = ["import { createServer } from 'node:http';", ...imports, ...blocks].join('\n');
  expectToRun([code], projectFolder());
  expect(typeErrorsIn([code])).toBe('');
});

test.each(['1 + 1; // 3', "String(1);\n// '2'", '[].length > 0; // true'])(
  'the claim in %j is checked',
  (code) => {
    expect(runExample(code).stderr).toContain('AssertionError');
  },
);

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const isBroken = ([, file, heading]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return (
      heading && !new RegExp(`^#+ ${heading.replaceAll('-', '.')}$`, 'im').test(textOf(target))
    );
  };
  const links = [...textOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)];
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});

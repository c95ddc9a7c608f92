// The licence notices of everything that is linked into a binary or the wasm.
// Run it to rewrite THIRD-PARTY-NOTICES.txt after a change of crates.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NOTICES, ROOT, TRIPLES, WASM_TRIPLE } from './platforms.mjs';

/** @typedef {{ name: string, version: string, license: string, manifest_path: string }} Crate */

const NAPI_RS = ['2020 LongYinan', '2018 GitHub'];
/**
 * MIT crates that are published without their licence file: the holders that their repositories name.
 * @type {Record<string, string[]>}
 */
const HOLDERS = {
  napi: NAPI_RS,
  'napi-sys': NAPI_RS,
  'uuid-simd': ['2021 Nugine'],
  vsimd: ['2021 Nugine'],
};
/** From COPYRIGHT-library.html, which comes with Rust. */
const STANDARD_LIBRARY = [
  'The Rust Project Developers',
  '2014 Alex Crichton',
  "2016 Amanieu d'Antras",
  '2019 The Crossbeam Project Developers',
];

/** @param {string[]} args */
const cargo = (...args) =>
  execFileSync('cargo', [...args, '--locked'], { cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 26 });

/** @param {string} path */
const textOf = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

/** @param {string[]} holders */
function mitLicence(holders) {
  const ours = textOf(join(ROOT, 'LICENSE'));
  const terms = ours.slice(ours.indexOf('Permission is hereby granted'));
  return [...holders.map((holder) => `Copyright (c) ${holder}`), '', terms].join('\n');
}

/** @returns {Crate[]} */
function linkedCrates() {
  const targets = [...Object.values(TRIPLES), WASM_TRIPLE].map((triple) => `--target=${triple}`);
  const edges = '--edges=normal,no-proc-macro';
  const tree = cargo('tree', '--package=uuidsmith', edges, '--prefix=none', ...targets);
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  /** @type {{ packages: Crate[] }} */
  const { packages } = JSON.parse(cargo('metadata', '--format-version=1'));
  return packages.filter(
    ({ name, version }) => name !== 'uuidsmith' && linked.has(`${name} v${version}`),
  );
}

/**
 * Where a crate offers a choice of licences, we take MIT.
 * @param {Crate} crate
 */
function licenceOf({ name, license, manifest_path }) {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const mit = license.includes(' AND ') ? [] : files.filter((file) => /\bMIT\b/i.test(file));
  const chosen = mit.length > 0 ? mit : files.sort();
  if (chosen.length > 0) return chosen.map((file) => textOf(join(folder, file))).join('\n\n');
  if (license === 'MIT' && name in HOLDERS) return mitLicence(HOLDERS[name]);
  throw new Error(`${name} (${license}) has no licence file: add its notice to notices.mjs`);
}

export function notices() {
  const namesByText = new Map([
    [mitLicence(STANDARD_LIBRARY), new Set(['The Rust standard library'])],
  ]);
  for (const crate of linkedCrates()) {
    const text = licenceOf(crate);
    namesByText.set(text, (namesByText.get(text) ?? new Set()).add(crate.name));
  }
  return [
    "uuidsmith's native binaries and its wasm contain code from these Rust crates.\n",
    ...Array.from(namesByText, ([text, names]) => `${[...names].join(', ')}\n\n${text}\n`),
  ].join(`\n${'-'.repeat(80)}\n`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(join(ROOT, NOTICES), notices());
}

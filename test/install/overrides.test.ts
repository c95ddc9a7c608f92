import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { ROOT } from '../support/helpers';
import { VERSION } from './support/facts';
import { Project } from './support/project';

const dependencies = { exceljs: '4.4.0', pg: '8.23.1', request: '2.88.2', sequelize: '6.37.8' };

const MANUAL = readFileSync(join(ROOT, 'docs/migrating.md'), 'utf8');
/** The key that the manual gives, so that the two cannot drift apart. */
const [, KEY] = MANUAL.match(/"overrides": \{ "(.*?)"/);

/** Prints the ids that two of the libraries make, and the package that each knows as `uuid`. */
const PROGRAM = `
  const { Workbook } = require('exceljs');
  const { DataTypes, Sequelize } = require('sequelize');

  // It requires uuid/v4, which uuid has not had since version 7.
  require('request');

  const sources = ['exceljs', 'sequelize', 'request'].map(
    (user) => require(require.resolve('uuid/package.json', { paths: [require.resolve(user)] })).name,
  );

  const uuid = (defaultValue) => ({ type: DataTypes.UUID, defaultValue });
  const columns = { v1: uuid(DataTypes.UUIDV1), v4: uuid(DataTypes.UUIDV4) };
  const { v1, v4 } = new Sequelize({ dialect: 'postgres' }).define('thing', columns).build();

  // A data bar is tied to its settings by an id.
  const book = new Workbook();
  const rule = { type: 'dataBar', gradient: false, cfvo: [{ type: 'min' }, { type: 'max' }] };
  book.addWorksheet('sheet').addConditionalFormatting({ ref: 'A1:A2', rules: [rule] });
  book.xlsx.writeBuffer().then(async (file) => {
    const [sheet] = (await new Workbook().xlsx.load(file)).worksheets;
    const bar = sheet.conditionalFormattings[0].rules[0].x14Id;
    console.log(JSON.stringify({ sources, v1, v4, bar }));
  });
`;

const digitsOf = (version) =>
  `[0-9a-f]{8}-[0-9a-f]{4}-${version}[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}`;

test('a direct dependency on uuid stops the override, until it is removed as the manual says', () => {
  const project = new Project();
  const npm = (...args) => project.attempt('npm', ...args, '--ignore-scripts', '--no-audit');
  const [before, after] = MANUAL.match(/(?<=run `npm )[^`]*/g).map((line) => line.split(' '));
  const overrides = { [KEY]: `file:${inject('tarballs').checkout}` };
  const direct = { dependencies: { sequelize: dependencies.sequelize, uuid: '^11.0.0' } };
  project.write('package.json', JSON.stringify({ ...direct, overrides }));
  expect(npm('install').stderr).toContain('EOVERRIDE');

  project.write('package.json', JSON.stringify(direct));
  expect(npm('install').status).toBe(0);
  expect(npm(...before).status).toBe(0);
  const manifest = JSON.parse(readFileSync(project.path('package.json'), 'utf8'));
  project.write('package.json', JSON.stringify({ ...manifest, overrides }));
  expect(npm(...after).status).toBe(0);
  const path = "require.resolve('uuid/package.json', { paths: [require.resolve('sequelize')] })";
  expect(project.run('node', '-p', `require(${path}).name`)).toBe('uuidsmith\n');
});

// Without a version, npm takes the alias to be met by the `uuid` that it has installed already.
test.each([
  ['the registry', `npm:uuidsmith@^${VERSION}`],
  ['the tarball of `npm pack`', `file:${inject('tarballs').checkout}`],
])('`overrides` replaces npm uuid under Sequelize 6 and exceljs, from %s', (_, uuid) => {
  const project = new Project();
  // The test registry has only our packages, so the rest of the tree comes first, from npm.
  project.write('package.json', JSON.stringify({ dependencies }));
  project.run('npm', 'install', '--ignore-scripts', '--no-audit', '--no-update-notifier');

  project.write('package.json', JSON.stringify({ dependencies, overrides: { [KEY]: uuid } }));
  project.npm('install');

  expect(JSON.parse(project.run('node', '-e', PROGRAM))).toEqual({
    sources: ['uuidsmith', 'uuidsmith', 'uuid'],
    v1: expect.stringMatching(`^${digitsOf(1)}$`),
    v4: expect.stringMatching(`^${digitsOf(4)}$`),
    bar: expect.stringMatching(new RegExp(`^{${digitsOf(4)}}$`, 'i')),
  });
});

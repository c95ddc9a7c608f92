// Two bundles in one process, and Jest's realm for each file.
import { expect, test } from 'vitest';
import { firstMisorder } from '../support/helpers';
import { projectWithApp, tool } from './support/project';

test.each(['native', 'wasm'])(
  "reseed in one of webpack's bundles reaches another, on %s",
  (host) => {
    const project = projectWithApp('release');
    project.env.UUIDSMITH_BACKEND = host;
    project.write(
      'copy.mjs',
      "import { reseed, v1, v7 } from 'uuidsmith'; globalThis.copies.push({ reseed, v1, v7 });",
    );
    for (const folder of ['a', 'b']) {
      project.run(
        tool('webpack'),
        './copy.mjs',
        '--mode=production',
        '--target=node',
        '-o',
        folder,
      );
    }
    project.write(
      'both.cjs',
      `const copies = (globalThis.copies = []);
    require('./a/main.js');
    require('./b/main.js');
    const ids = Array.from({ length: 10_000 }, (_, i) => copies[i % 2].v7());
    const nodes = [copies[1].v1(), copies[0].reseed() ?? copies[1].v1()].map((id) => id.slice(24));
    console.log(JSON.stringify({ ids, nodes }));`,
    );
    const { ids, nodes } = JSON.parse(project.run('node', 'both.cjs'));
    expect(nodes[1]).not.toBe(nodes[0]);
    expect(firstMisorder(ids) === -1).toBe(host === 'native');
  },
);

/** Runs three files with this test, one after the other in one thread. */
function expectJestToPass(host, body) {
  const project = projectWithApp('release');
  project.env.UUIDSMITH_BACKEND = host;
  for (const name of 'abc') project.write(`${name}.test.js`, `test('it', () => { ${body} });`);
  const report = JSON.parse(project.run(tool('jest'), '--runInBand', '--json', '--no-cache'));
  expect(report.numPassedTests).toBe(3);
}

test.each(['native', 'wasm'])(
  "one Jest file's year 2056 does not reach the next, on %s",
  (host) => {
    expectJestToPass(
      host,
      `const { Uuid, v7 } = require('uuidsmith');
    const millisOf = (id) => Uuid.parse(String(id)).getTimestamp().toMillis();
    for (const id of [v7(), Uuid.nowV7()]) expect(millisOf(id)).toBeLessThanOrEqual(Date.now());
    jest.useFakeTimers({ now: Date.UTC(2056, 0) });
    expect(millisOf(v7())).toBe(Date.UTC(2056, 0));`,
    );
  },
);

test("on wasm, all of Jest's realms and loads share one descriptor of /dev/urandom", () => {
  expectJestToPass(
    'wasm',
    `const { existsSync, readdirSync, readlinkSync } = require('node:fs');
    for (let i = 0; i < 3; i++) jest.isolateModules(() => require('uuidsmith').v4());
    const links = readdirSync('/proc/self/fd').map((file) => '/proc/self/fd/' + file).filter(existsSync);
    expect(links.filter((link) => readlinkSync(link) === '/dev/urandom')).toHaveLength(1);`,
  );
});

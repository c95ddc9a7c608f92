import { expect, test } from 'vitest';
import { expectOutcomes, expectWork } from '../support/app';
import { projectWithApp, tool } from '../support/project';
import { printedBy, serve, serveWithWrangler } from './support';

test.each(['dev', 'preview'])('Chromium runs the page of vite %s', async (command) => {
  const project = projectWithApp('release');
  if (command === 'preview') project.run(tool('vite'), 'build');
  const { url } = await serve(project, tool('vite'), command, '--host', '127.0.0.1');
  expectWork(await printedBy(url), 'wasm');
});

test.each([
  ['checkout', 'without', { compatibility_date: '2025-01-01' }],
  ['release', 'with', { compatibility_date: '2026-06-01', compatibility_flags: ['nodejs_compat'] }],
])("workerd runs the %s, %s Node's APIs", async (kind, _, settings) => {
  const project = projectWithApp(kind);
  project.write(
    'worker.mjs',
    `import { work } from './work.mjs';
    export default { fetch: () => new Response(work()) };`,
  );
  const server = await serveWithWrangler(project, { main: 'worker.mjs', ...settings });

  expectWork(await server.text('/'), 'wasm');
  expect(server.output).not.toMatch(/warning/i);
});

test('a UuidSet of constants can be made while a workerd module loads', async () => {
  const project = projectWithApp('release');
  project.write(
    'worker.mjs',
    `import { Uuid, UuidArray, UuidSet } from 'uuidsmith';
    const known = new UuidSet([Uuid.NAMESPACE_DNS, '6ba7b811-9dad-11d1-80b4-00c04fd430c8']);
    function fetch() {
      if (known.size === 2) for (const id of UuidArray.newV4(10_000)) known.add(id);
      return Response.json([known.size, known.has(Uuid.NAMESPACE_URL), known.has(Uuid.nil())]);
    }
    export default { fetch };`,
  );
  const server = await serveWithWrangler(project, {
    main: 'worker.mjs',
    compatibility_date: '2025-01-01',
  });
  expect(await server.text('/')).toBe('[10002,true,false]');
});

test.each([
  ["'self'", { wasm: /Add 'wasm-unsafe-eval' to script-src/ }],
  ["'self' 'wasm-unsafe-eval'", {}],
])('Chromium loads the whole package under script-src %s', async (sources, missing) => {
  const project = projectWithApp('release');
  project.write('main.mjs', "import { outcomes } from './sandbox.mjs'; console.log(outcomes());");
  const headers = { 'Content-Security-Policy': `script-src ${sources}` };
  project.write('vite.config.mjs', `export default ${JSON.stringify({ preview: { headers } })};`);
  project.run(tool('vite'), 'build');
  const { url } = await serve(project, tool('vite'), 'preview', '--host', '127.0.0.1');
  expectOutcomes(await printedBy(url), missing);
});

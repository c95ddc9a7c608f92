import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectWork } from '../support/app';
import { projectWithApp, tool } from '../support/project';
import { NODE_24, printedBy, serve, TOOLS } from './support';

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
  project.write('wrangler.json', JSON.stringify({ name: 'app', main: 'worker.mjs', ...settings }));
  project.write(
    'worker.mjs',
    `import { work } from './work.mjs';
    export default { fetch: () => new Response(work()) };`,
  );
  Object.assign(project.env, {
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_SEND_ERROR_REPORTS: 'false',
    // The banner is what looks for an update.
    WRANGLER_HIDE_BANNER: 'true',
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
    XDG_CONFIG_HOME: project.path('.config'),
  });
  const wrangler = [join(TOOLS, 'wrangler/bin/wrangler.js'), 'dev', '--local'];
  const server = await serve(project, NODE_24, ...wrangler, '--ip=127.0.0.1', '--inspector-port=0');

  expectWork(await server.text('/'), 'wasm');
  expect(server.output).not.toMatch(/warning/i);
});

import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/helpers';
import { expectOutcomes, expectWork } from '../support/app';
import { projectWithApp } from '../support/project';
import { serve, serveWithWrangler, TOOLS } from './support';

/** The line that the manual gives, so that the two cannot drift apart. */
const [WITH_WASM] = readFileSync(join(ROOT, 'docs/bundlers.md'), 'utf8').match(
  /export default \{ experimental.*\};/,
);

function buildNitro(preset, config?: string) {
  const project = projectWithApp('release');
  mkdirSync(project.path('routes'));
  project.write(
    'routes/index.js',
    "import { work } from '../work.mjs'; export default eventHandler(work);",
  );
  project.write(
    'routes/outcomes.js',
    "import { outcomes } from '../sandbox.mjs'; export default eventHandler(outcomes);",
  );
  if (config) project.write('nitro.config.mjs', config);
  project.env.NITRO_COMPATIBILITY_DATE = '2025-07-15';
  const nitro = join(TOOLS, 'nitropack/dist/cli/index.mjs');
  const { status, stdout, stderr } = project.attempt('node', nitro, 'build', `--preset=${preset}`);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout + stderr).not.toMatch(/warn.*(uuidsmith|wasm)/i);
  return project;
}

/** Serves the output of an edge preset from workerd. Vercel's is a bare handler. */
function serveEdge(preset, config?: string) {
  const project = buildNitro(preset, config);
  project.write(
    'vercel.mjs',
    `import handler from './.vercel/output/functions/__fallback.func/index.mjs';
    export default { fetch: (request, _, context) => handler(request, context) };`,
  );
  return serveWithWrangler(project, {
    main: preset === 'vercel_edge' ? 'vercel.mjs' : '.output/server/index.mjs',
    compatibility_date: '2025-01-01',
    compatibility_flags: ['nodejs_compat'],
  });
}

test.each(['cloudflare_module', 'vercel_edge'])(
  '%s runs everything with one line',
  async (preset) => {
    expectWork(await (await serveEdge(preset, WITH_WASM)).text('/'), 'wasm');
  },
);

test('without that line it builds, the basics run, and the rest names the line', async () => {
  const server = await serveEdge('cloudflare_module');
  expectOutcomes(await server.text('/outcomes'), { wasm: /experimental: \{ wasm: true \}/ });
});

test('its server for Node has the addon', async () => {
  const start = 'HOST=127.0.0.1 PORT=$2 exec node .output/server/index.mjs';
  const server = await serve(buildNitro('node_server', WITH_WASM), 'sh', '-c', start, 'sh');
  expectWork(await server.text('/'), 'native');
});

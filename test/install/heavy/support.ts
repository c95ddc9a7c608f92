import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, vi } from 'vitest';
import { CACHE, ROOT } from '../../../scripts/release/platforms.mjs';

export const TOOLS = join(ROOT, 'test/install/heavy/node_modules');

/** A program that scripts/release/runtimes.mjs has fetched. */
export const runtime = (path) => join(CACHE, 'runtimes/node_modules', path);
export const NODE_24 = runtime('node24/bin/node');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a server that takes `--port`, and stops it and its children when the test ends. */
export async function serve(project, command, ...args) {
  const port = await freePort();
  const options = { cwd: project.folder, env: project.env, detached: true };
  const child = spawn(command, [...args, '--port', String(port)], options);
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
    await exited;
  });

  const server = { url: `http://127.0.0.1:${port}`, output: '', text };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (server.output += chunk));
  }
  async function text(path) {
    const response = await fetch(server.url + path);
    const body = await response.text();
    expect(response.status, body + server.output).toBe(200);
    return body;
  }
  await vi
    .waitFor(() => fetch(server.url), { timeout: 90_000, interval: 200 })
    .catch((cause) => {
      throw new Error(`the server did not start:\n${server.output}`, { cause });
    });
  return server;
}

/** Runs a worker in workerd. */
export function serveWithWrangler(project, settings) {
  project.write('wrangler.json', JSON.stringify({ name: 'app', ...settings }));
  Object.assign(project.env, {
    WRANGLER_SEND_METRICS: 'false',
    WRANGLER_SEND_ERROR_REPORTS: 'false',
    // The banner is what looks for an update.
    WRANGLER_HIDE_BANNER: 'true',
    CLOUDFLARE_CF_FETCH_ENABLED: 'false',
    XDG_CONFIG_HOME: project.path('.config'),
  });
  const wrangler = [join(TOOLS, 'wrangler/bin/wrangler.js'), 'dev', '--local'];
  return serve(project, NODE_24, ...wrangler, '--ip=127.0.0.1', '--inspector-port=0');
}

/** What the page prints in headless Chromium, which must see no error or warning. */
export async function printedBy(url) {
  const executablePath =
    process.env.CHROMIUM ?? String(execFileSync('sh', ['-c', 'command -v chromium'])).trim();
  const browser = await chromium.launch({
    executablePath,
    args: [
      ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
      // No name resolves, so nothing but our own server is within reach.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  try {
    const page = await browser.newPage();
    const printed = new Promise((resolve, reject) => {
      page.on('pageerror', reject);
      page.on('console', (message) => {
        if (message.type() === 'log') resolve(message.text());
        if (['warning', 'error'].includes(message.type())) reject(new Error(message.text()));
      });
    });
    return (await Promise.all([printed, page.goto(url)]))[0];
  } finally {
    await browser.close();
  }
}

// Throwaway servers from Debian's packages, on loopback. A server that is missing is a failure.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { vi } from 'vitest';

const HOST = '127.0.0.1';
const NOBODY = 65_534;

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function installed(path, debianPackage) {
  if (!existsSync(path)) throw new Error(`no ${path}: apt-get install ${debianPackage}`);
  return path;
}

async function start({ setUp, serve, stopSignal, connect }) {
  const folder = mkdtempSync(join(tmpdir(), 'uuidsmith-db-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
  if (user.uid) chownSync(folder, NOBODY, NOBODY);
  const [data, port] = [join(folder, 'data'), await freePort()];
  const options = { ...user, cwd: folder, env: { PATH: process.env.PATH, TMPDIR: folder } };
  let server = null;
  let log = '';

  async function stop() {
    if (server?.kill(stopSignal)) await once(server, 'exit');
    rmSync(folder, { recursive: true });
  }

  try {
    execFileSync(...setUp(data), { ...options, stdio: 'pipe' });
    server = spawn(...serve(data, port), { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    server.stderr.on('data', (text) => {
      log += text;
    });
    const client = await vi.waitFor(() => connect(port), { timeout: 60_000, interval: 100 });
    return { client, port, stop: () => client.end().finally(stop) };
  } catch (cause) {
    await stop();
    throw new Error(`the server did not start: ${cause.message}\n${log}`, { cause });
  }
}

export async function startPostgres() {
  const versions = installed('/usr/lib/postgresql', 'postgresql');
  const newest = String(Math.max(...readdirSync(versions).map(Number)));
  const tool = (name) => installed(join(versions, newest, 'bin', name), 'postgresql');
  const server = await start({
    setUp: (data) => [tool('initdb'), ['-D', data, '-U', 'test', '-A', 'trust', '--no-sync']],
    serve: (data, port) => [
      tool('postgres'),
      ['-D', data, '-h', HOST, '-p', `${port}`, '-k', '', '-F'],
    ],
    // It waits for clients to leave: a pool's `end` resolves before its sockets have closed.
    stopSignal: 'SIGTERM',
    async connect(port) {
      const client = new pg.Client({ host: HOST, port, user: 'test', database: 'postgres' });
      await client.connect();
      return client;
    },
  });
  return { ...server, tool, url: `postgres://test@${HOST}:${server.port}/postgres` };
}

export async function startMariaDb() {
  const tool = (path) => installed(path, 'mariadb-server');
  const server = await start({
    setUp: (data) => [
      tool('/usr/bin/mariadb-install-db'),
      ['--no-defaults', `--datadir=${data}`, '--auth-root-authentication-method=normal'],
    ],
    serve: (data, port) => [
      tool('/usr/sbin/mariadbd'),
      [
        '--no-defaults',
        `--datadir=${data}`,
        `--socket=${data}/socket`,
        `--bind-address=${HOST}`,
        `--port=${port}`,
      ],
    ],
    stopSignal: 'SIGTERM',
    connect: (port) => mysql.createConnection({ host: HOST, port, user: 'root', database: 'test' }),
  });
  return { ...server, url: `mysql://root@${HOST}:${server.port}/test` };
}

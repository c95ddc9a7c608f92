// Boots the packed package in QEMU, takes a snapshot, and restores that as clones.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { CACHE, ROOT } from '../../scripts/release/platforms.mjs';
import { sysgenid, vmclock } from '../support/devices.cjs';

const PARTS = join(CACHE, 'clones');
/** A minute before the test's own limit, so that a hang shows the console and stops QEMU. */
const DEADLINE = Date.now() + 840_000;

function buildImage(folder) {
  const root = join(folder, 'root');
  const run = (command, ...args) => execFileSync(command, args, { cwd: root, encoding: 'utf8' });
  const copy = (from, to) => cpSync(from, join(root, to), { dereference: true });
  for (const path of ['dev', 'proc', 'tmp', 'app/node_modules/uuidsmith']) {
    mkdirSync(join(root, path), { recursive: true });
  }
  execFileSync('bash', [join(ROOT, 'test/clones/setup.sh'), PARTS], { stdio: 'inherit' });
  copy(join(PARTS, 'busybox'), 'bin/busybox');
  copy(process.execPath, 'bin/node');
  const libraries = run('ldd', process.execPath, join(ROOT, 'dist/uuidsmith.node'));
  for (const path of libraries.match(/\/\S+(?= \(0x)/g)) copy(path, path);

  const tarball = run('npm', 'pack', ROOT, '--ignore-scripts', '--silent', '--pack-destination=..');
  const archive = join(folder, tarball.trim().split('\n').at(-1));
  run('tar', 'xf', archive, '--strip-components=1', '-C', 'app/node_modules/uuidsmith');
  copy(join(ROOT, 'test/clones/guest/init'), 'init');
  copy(join(ROOT, 'test/clones/guest/ids.cjs'), 'app/ids.cjs');
  copy(join(ROOT, 'test/support/makers.cjs'), 'app/makers.cjs');
  writeFileSync(join(root, 'app/vmclock0'), vmclock());
  writeFileSync(join(root, 'app/sysgenid'), sysgenid());
  run('sh', '-c', 'find . | cpio --quiet -o -H newc > ../initramfs');
}

/** Gives a function that waits for the stream's next text that matches. */
function reader(stream) {
  let text = '';
  stream.setEncoding('utf8').on('data', (more) => {
    text += more;
  });
  return async (pattern) => {
    while (!pattern.test(text)) {
      if (stream.readableEnded || Date.now() > DEADLINE) throw new Error(`no ${pattern}:\n${text}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    const seen = text;
    text = '';
    return seen;
  };
}

async function withMachine(folder, more, use) {
  const flag = Number.parseInt(process.versions.node, 10) < 22 ? 'experimental-' : '';
  const qemu = spawn(
    'qemu-system-x86_64',
    [
      ...'-accel tcg -cpu max -m 1536 -nic none -device vmgenid,guid=auto'.split(' '),
      ...'-display none -no-reboot -serial stdio -initrd initramfs'.split(' '),
      ...['-kernel', join(PARTS, 'vmlinuz')],
      ...['-append', `console=ttyS0 quiet panic=-1 PERMISSION=--${flag}permission`],
      ...more,
    ],
    { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  const ended = once(qemu, 'close');
  try {
    return await use(reader(qemu.stdout));
  } finally {
    qemu.kill('SIGKILL');
    await ended;
  }
}

function takeSnapshot(folder) {
  return withMachine(folder, ['-monitor', 'unix:monitor,server,nowait'], async (serial) => {
    await serial(/READY/);
    const monitor = connect(join(folder, 'monitor'));
    monitor.write('migrate_set_parameter max-bandwidth 10G\n');
    // The monitor takes its next command once the migration has ended.
    monitor.write('migrate "exec:cat > snapshot"\ninfo migrate\n');
    await reader(monitor)(/status:\s+completed/i);
    monitor.destroy();
  });
}

function runClone(folder) {
  return withMachine(folder, ['-incoming', 'exec:cat snapshot'], async (serial) => {
    const output = await serial(/DONE/);
    const results = [...output.matchAll(/RESULT (\S+) (.*)/g)];
    try {
      return Object.fromEntries(results.map(([, name, json]) => [name, JSON.parse(json)]));
    } catch (cause) {
      throw new Error(`a result is damaged:\n${output}`, { cause });
    }
  });
}

/** What each case of `guest/init` printed, in each of two clones. */
export async function twoClones(folder) {
  buildImage(folder);
  await takeSnapshot(folder);
  return [await runClone(folder), await runClone(folder)];
}

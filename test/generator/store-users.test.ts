// One state file and several users, which only root can play.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  linkSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { IS_NATIVE, runNode, temporaryFolder } from '../support/helpers';

const TEAM = 61_000;
const ROOT = { uid: 0, groups: [] };
const [ANN, BOB] = [61_001, 61_002].map((uid) => ({ uid, groups: [TEAM] }));

/** Alpine's setpriv is BusyBox's, which cannot. */
const CAN_DROP_CAPABILITIES = `${spawnSync('setpriv', ['--help']).stdout}`.includes(
  '--bounding-set',
);

function setAccess(path, uid, gid, mode) {
  chownSync(path, uid, gid);
  chmodSync(path, mode);
}

function accessOf(path) {
  const { uid, gid, mode } = statSync(path);
  return [uid, gid, mode & 0o7777];
}

function pathIn(uid, gid, mode) {
  const folder = temporaryFolder();
  setAccess(folder, uid, gid, mode);
  return join(folder, 'state');
}

/** A state file and its lock, as 0.1.0 leaves them: with their maker's ids and umask. */
function leave(path, { uid }, mode) {
  for (const [name, text] of [
    [path, 'old'],
    [`${path}.lock`, ''],
  ]) {
    writeFileSync(name, text);
    setAccess(name, uid, uid, mode);
  }
}

/** Saves the user's uid, and returns the error's message, if there is one. */
function save(path, { uid, groups }, umask = 0o077) {
  const script = `
    const store = require('uuidsmith').fileStore(process.argv[1]);
    process.setgroups([${groups}]), process.setgid(${uid}), process.setuid(${uid});
    process.umask(${umask});
    try { store.save('${uid}'); } catch (error) { console.error(error.code, error.message); }`;
  return runNode(['-e', script, path]).stderr;
}

function expectToSave(path, users, umask?) {
  for (const user of users) {
    expect([save(path, user, umask), readFileSync(path, 'utf8')]).toEqual(['', `${user.uid}`]);
  }
}

describe.runIf(IS_NATIVE && process.getuid?.() === 0)('as several users', () => {
  test.each([
    ['after', [ANN, ROOT]],
    ['before', [ROOT]],
  ])('root, %s a service, leaves it its files', (_, users) => {
    const path = pathIn(ANN.uid, ANN.uid, 0o700);
    expectToSave(path, users);
    expect([path, `${path}.lock`].map(accessOf)).toEqual(Array(2).fill([ANN.uid, ANN.uid, 0o600]));
    expectToSave(path, [ANN]);
  });

  test.each(['missing', "root's"])('a lock that is %s goes to the owner of the file', (lock) => {
    const path = pathIn(0, 0, 0o1777);
    leave(path, ROOT, 0o600);
    setAccess(path, ANN.uid, TEAM, 0o640);
    if (lock === 'missing') rmSync(`${path}.lock`);
    expectToSave(path, [ROOT]);
    expect([path, `${path}.lock`].map(accessOf)).toEqual(Array(2).fill([ANN.uid, TEAM, 0o640]));
    expectToSave(path, [ANN]);
  });

  test("root's crash leaves no .tmp file in the way", () => {
    const path = pathIn(ANN.uid, ANN.uid, 0o700);
    writeFileSync(`${path}.tmp`, 'half', { mode: 0o600 });
    expectToSave(path, [ANN]);
  });

  describe.each([0o770, 0o2770, 0o777])('in a folder of mode %d', (mode) => {
    test.each([0o002, 0o022, 0o077])('a group takes turns under umask %d', (umask) => {
      expectToSave(pathIn(0, TEAM, mode), [ANN, BOB, ROOT, ANN], umask);
    });

    test('and with the files of 0.1.0, whose lock stays the same file', () => {
      const path = pathIn(0, TEAM, mode);
      leave(path, ANN, 0o644);
      const { ino } = statSync(`${path}.lock`);
      expectToSave(path, [BOB, ANN, BOB, ROOT]);
      expect(statSync(`${path}.lock`)).toMatchObject({ ino, uid: ANN.uid });
    });
  });

  test.each([0o755, 0o1777])('a folder of mode %d shares nothing', (mode) => {
    const path = pathIn(ANN.uid, TEAM, mode);
    expectToSave(path, [ANN]);
    expect([path, `${path}.lock`].map(accessOf)).toEqual(Array(2).fill([ANN.uid, ANN.uid, 0o600]));
  });

  test.runIf(!spawnSync('flock').error)('a lock that can only be read still excludes', async () => {
    const path = pathIn(0, TEAM, 0o770);
    leave(path, ANN, 0o644);
    // flock(1) takes the lock that 0.1.0 takes. A save that did not wait would be overwritten.
    const hold = 'echo held; sleep 1.5; printf holder > "$0"';
    const holder = spawn('flock', [`${path}.lock`, 'sh', '-c', hold, path]);
    const exit = once(holder, 'exit');
    await once(holder.stdout, 'data');
    const error = save(path, BOB);
    await exit;
    expect([error.replace(/.*(has changed).*/s, '$1'), readFileSync(path, 'utf8')]).toBeOneOf([
      ['has changed', 'holder'],
      ['', `${BOB.uid}`],
    ]);
  });

  test('a lock that cannot be read is an error until its owner saves', () => {
    const path = pathIn(0, TEAM, 0o770);
    leave(path, ANN, 0o600);
    setAccess(path, ANN.uid, TEAM, 0o660);
    expect(save(path, BOB)).toMatch(/^ERR_UUID_STATE.*\.lock file.*give it the owner/);
    expectToSave(path, [ANN, BOB]);
  });

  test('a save that would shut the group out changes nothing', () => {
    const path = pathIn(ANN.uid, ANN.uid, 0o755);
    leave(path, ANN, 0o640);
    chownSync(path, ANN.uid, BOB.uid);
    expect(save(path, ANN)).toMatch(/^ERR_UUID_STATE.*cannot keep its owner and group/);
    expect([readFileSync(path, 'utf8'), ...accessOf(path)]).toEqual([
      'old',
      ANN.uid,
      BOB.uid,
      0o640,
    ]);
    expect(readdirSync(dirname(path)).sort()).toEqual(['state', 'state.lock']);
  });

  test('a folder that all can write to is shared with all', () => {
    expectToSave(pathIn(0, 0, 0o777), [ANN, { ...BOB, groups: [] }, ANN]);
  });

  test.runIf(CAN_DROP_CAPABILITIES)('a save that would shut the owner out changes nothing', () => {
    const path = pathIn(0, TEAM, 0o770);
    leave(path, ANN, 0o600);
    // Root as some containers have it: it reads any file, and can give none away.
    const script = `require('uuidsmith').fileStore(process.argv[1]).save('new')`;
    const command = [
      '--bounding-set=-chown',
      '--inh-caps=-chown',
      process.execPath,
      '-e',
      script,
      path,
    ];
    const { stderr } = spawnSync('setpriv', command, { encoding: 'utf8' });
    expect(stderr).toContain('cannot keep its owner and group');
    expect([readFileSync(path, 'utf8'), ...accessOf(path)]).toEqual([
      'old',
      ANN.uid,
      ANN.uid,
      0o600,
    ]);
  });

  test.each([symlinkSync, linkSync])('root gives away no file that the lock links to', (link) => {
    const [path, other] = [pathIn(ANN.uid, ANN.uid, 0o700), pathIn(0, 0, 0o700)];
    writeFileSync(other, '', { mode: 0o600 });
    link(other, `${path}.lock`);
    expectToSave(path, [ROOT, ROOT]);
    expect(accessOf(other)).toEqual([0, 0, 0o600]);
  });
});

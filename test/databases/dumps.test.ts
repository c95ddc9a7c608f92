// Real dumps through `convert --inline` and back into their databases.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { linesOf, runCli, temporaryFolder } from '../support/helpers';
import { TEXTS } from './ids';
import { startMariaDb, startPostgres } from './servers';

const DIGITS = TEXTS.map((text) => text.replaceAll('-', ''));
const AS_GUID = DIGITS.map((digits) =>
  digits.replace(/(..)(..)(..)(..)(..)(..)(..)(..)/, '$4$3$2$1$6$5$8$7'),
);
/** Beside each id stand 17 bytes, which must come through as they are. */
const other = (i) => `${i.toString(16).padStart(2, '0')}${DIGITS[i]}`;
const rowsOf = (literal) =>
  DIGITS.map((digits, i) => `(${i}, ${literal(digits)}, ${literal(other(i))})`).join();
const holding = (ids) => linesOf(ids.map((id, i) => `${id} ${other(i)}`));

const run = (tool, args, input?) =>
  execFileSync(tool, args, { input, encoding: 'utf8', stdio: 'pipe' });

function inline(dump, ...flags) {
  const { status, stdout, stderr } = runCli(
    ['convert', '--inline', '--from', 'rfc', ...flags],
    dump,
  );
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

function expectRefusal(bytes, cause) {
  const stderr = expect.stringMatching(cause);
  expect(runCli(['find'], bytes)).toMatchObject({ status: 1, stdout: '', stderr });
}

describe('MariaDB', () => {
  let login = [];
  let dump = '';
  const sql = (script) => run('mariadb', [...login, '-N', 'test'], script);

  beforeAll(async () => {
    const server = await startMariaDb();
    login = ['--no-defaults', '--host=127.0.0.1', `--port=${server.port}`, '--user=root'];
    return server.stop;
  });
  beforeAll(() => {
    sql(`CREATE TABLE t (n INT, id BINARY(16), other BLOB);
      INSERT INTO t VALUES ${rowsOf((digits) => `UNHEX('${digits}')`)}`);
    dump = run('mariadb-dump', [...login, '--hex-blob', 'test', 't']);
  });
  const selected = (id) => sql(`SELECT CONCAT(${id}, ' ', LOWER(HEX(other))) FROM t ORDER BY n`);

  test('to another layout', () => {
    sql(inline(dump, '--to', 'guid'));
    expect(selected('LOWER(HEX(id))')).toBe(holding(AS_GUID));
  });

  test('to text', () => {
    sql(inline(dump, '--quote').replace('binary(16)', 'char(36)'));
    expect(selected('id')).toBe(holding(TEXTS));
  });

  test('a table of the wrong column is refused', () => {
    const table = run('mariadb', [...login, '-t'], "SELECT 'Alice' AS name UNION SELECT 'Bob'");
    expect(runCli(['convert'], table)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/line 4: .*Alice/),
    });
  });
});

describe('PostgreSQL', () => {
  let server = null;
  const psql = (script, ...flags) =>
    run(server.tool('psql'), ['-X', '-v', 'ON_ERROR_STOP=1', ...flags, server.url], script);
  const dumped = (...flags) => {
    psql(
      `DROP TABLE IF EXISTS t; CREATE TABLE t (n int, id bytea, other bytea);
      INSERT INTO t VALUES ${rowsOf((digits) => `decode('${digits}', 'hex')`)}`,
      '-q',
    );
    return execFileSync(server.tool('pg_dump'), ['--clean', '-t', 't', ...flags, server.url]);
  };
  const selected = (id) =>
    psql(`SELECT ${id} || ' ' || encode(other, 'hex') FROM t ORDER BY n`, '-At');

  beforeAll(async () => {
    server = await startPostgres();
    return server.stop;
  });

  test.each([[[]], [['--inserts']], [['--compress=6']]])('%j to another layout', (flags) => {
    psql(inline(dumped(...flags), '--to', 'guid'));
    expect(selected("encode(id, 'hex')")).toBe(holding(AS_GUID));
  });

  test.each([
    [[], []],
    [['--inserts'], ['--quote']],
  ])('%j to text', (dumpFlags, flags) => {
    psql(inline(dumped(...dumpFlags), ...flags).replace('id bytea', 'id uuid'));
    expect(selected('id')).toBe(holding(TEXTS));
  });

  test('the custom format is refused, even within gzip', () => {
    const archive = dumped('--format=custom');
    for (const bytes of [archive, gzipSync(archive)]) expectRefusal(bytes, /pg_dump.*pg_restore/);
  });

  test("psql's command tags are passed over", () => {
    const output = psql(`BEGIN; CREATE TEMP TABLE u (id uuid); SET work_mem = '8MB';
      INSERT INTO u VALUES ('${TEXTS[3]}') RETURNING id; UPDATE u SET id = id RETURNING id;
      CREATE INDEX ON u (id); SAVEPOINT s; RELEASE s; ANALYZE u; LOCK u; DO 'BEGIN END';
      DELETE FROM u RETURNING id; TRUNCATE u; DROP TABLE u; COMMIT;`);
    expect(runCli(['convert'], output)).toMatchObject({
      status: 0,
      stdout: `${TEXTS[3]}\n`.repeat(3),
    });
  });

  test.each([[[]], [['-P', 'border=2']], [['-x']]])(
    'with %j, the wrong column is refused and an empty one is not',
    (flags) => {
      const query = "SELECT name FROM (VALUES ('Alice'), ('Bob')) AS people (name)";
      const stderr = expect.stringMatching(/line \d: .*Alice/);
      expect(runCli(['convert'], psql(query, ...flags))).toMatchObject({ status: 1, stderr });
      expect(runCli(['convert'], psql(`${query} LIMIT 0`, ...flags)).status).toBe(0);
    },
  );
});

describe('SQLite', () => {
  const script = `CREATE TABLE t (n INT, id BLOB, other BLOB);
    INSERT INTO t VALUES ${rowsOf((digits) => `X'${digits}'`)};`;
  const sqlite = (input) => run('sqlite3', ['-bail', ':memory:'], input);
  const dumped = () => sqlite(`${script}\n.dump`);
  const loaded = (dump, id) =>
    sqlite(`${dump} SELECT ${id} || ' ' || lower(hex(other)) FROM t ORDER BY n;`);

  test('to another layout', () => {
    expect(loaded(inline(dumped(), '--to', 'guid'), 'lower(hex(id))')).toBe(holding(AS_GUID));
  });

  test('to text', () => {
    expect(loaded(inline(dumped(), '--quote'), 'id')).toBe(holding(TEXTS));
  });

  test('the database itself is refused, and so is a dump in zstd', () => {
    const file = join(temporaryFolder(), 'shop.db');
    run('sqlite3', [file], script);
    expectRefusal(readFileSync(file), /SQLite.*\.dump/);
    expectRefusal(execFileSync('zstd', { input: dumped() }), /zstd -dc/);
  });
});

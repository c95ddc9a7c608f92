// Telling an SQL dump from other text by how it opens.
import { asBuffer } from '../support/runtime/buffer';

/** MariaDB counts as MySQL. */
export type Source = 'MySQL' | 'PostgreSQL' | 'SQLite' | 'no dump';

/** An opening has to stand within this much of the start. */
const OPENING_BYTES = 8192;
const BYTE_ORDER_MARK = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;
/** Lines that decide nothing: comments, and what the tools say when their errors go to the same file. */
const PREAMBLE =
  /^(?:\s*$|--|BEGIN(?: TRANSACTION)?;$|(?:\S*(?:mysqldump|mariadb-dump|pg_dump(?:all)?)(?:\.exe)?|warning):)/i;

/** Without their comments, dumps open with a statement, which is spelled as only the tool spells it. */
const OPENINGS: readonly (readonly [Source, RegExp])[] = [
  ['MySQL', /^(?:-- (?:MySQL|MariaDB) dump |\/\*M?!\d{5})/m],
  ['MySQL', /^(?:(?:INSERT|REPLACE) +(?:DELAYED +)?(?:IGNORE +)?INTO|LOCK TABLES|USE) `/m],
  [
    'MySQL',
    /^(?:(?:CREATE|DROP) (?:TABLE|DATABASE) (?:IF EXISTS )?(?:`|\/\*!)|CHANGE MASTER TO )/m,
  ],
  ['MySQL', /^(?:SET @(?:MYSQLDUMP_|@GLOBAL\.GTID_PURGED|OLD_AUTOCOMMIT)|set autocommit=0;)/m],
  // The last is the first name in its tar format.
  ['PostgreSQL', /^(?:-- PostgreSQL database (?:cluster )?dump|\\restrict |toc\.dat0000600)/m],
  ['PostgreSQL', /^SET (?:statement_timeout = 0|default_transaction_read_only = off);/m],
  [
    'SQLite',
    /^(?:PRAGMA (?:foreign_keys=OFF|writable_schema)|\/\* WARNING: Script requires that SQLITE)/m,
  ],
  [
    'SQLite',
    /^(?:BEGIN TRANSACTION;\nCREATE TABLE |INSERT INTO (?:\w+|"[^"]+")(?:\(.*\))? VALUES\()/m,
  ],
];

/** Gives nothing until it has seen enough, which is the first line of most texts. */
export function sourceOf(start: Uint8Array, isWhole: boolean): Source | undefined {
  const bytes = asBuffer(start).toString('latin1', 0, OPENING_BYTES);
  // Without their zeros, UTF-16 and UTF-32 read as ASCII.
  const text = bytes.replaceAll('\0', '').replace(BYTE_ORDER_MARK, '');
  const lines = text.split(/\r\n?|\n/);
  if (!isWhole && start.length < OPENING_BYTES) {
    lines.pop();
    if (lines.every((line) => PREAMBLE.test(line))) return undefined;
  }
  const deciding = lines.findIndex((line) => !PREAMBLE.test(line));
  const opening = lines.slice(0, deciding + 1 || undefined).join('\n');
  return OPENINGS.find(([, pattern]) => pattern.test(opening))?.[0] ?? 'no dump';
}

// What test/install/app must print, wherever it runs.
import { expect } from 'vitest';

const V4 = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
/** RFC 9562, A.4. */
const V5 = '2ed6657d-e927-568b-95e1-2665a8aea6a2';

export function expectWork(printed, backend) {
  const { random, timed, ...known } = JSON.parse(printed);
  expect(known).toEqual({
    backend,
    parsed: V5,
    base64: Buffer.from(V5.replaceAll('-', ''), 'hex').toString('base64url'),
    entriesShareClasses: true,
    v3: '5df41881-3aed-3515-88a7-2f4a814cf09e',
    v5: V5,
    distinct: 100_000,
    seeded: 'e6d4cf18-4008-49a2-8b7a-8981423dc87b',
  });
  expect([...new Set(random)]).toEqual(Array(5).fill(expect.stringMatching(V4)));
  expect([...new Set(timed)].sort()).toEqual(timed);
  const millis = Number.parseInt(timed[0].replace('-', '').slice(0, 12), 16);
  expect(Math.abs(Date.now() - millis)).toBeLessThan(600_000);
}

/** What app/sandbox.mjs gives if the wasm, or randomness, is refused for the given reason. */
export function expectOutcomes(printed, { wasm, randomness }: Record<string, RegExp>) {
  const unless = (reason, result) =>
    reason
      ? expect.stringMatching(new RegExp(`^ERR_UUID_BINARY: .*${reason.source}`, 's'))
      : result;
  expect(JSON.parse(printed)).toEqual({
    v4: unless(randomness, 4),
    text: V5,
    reseed: 'done',
    v5: unless(wasm, V5),
    base64: unless(wasm, Buffer.from(V5.replaceAll('-', ''), 'hex').toString('base64url')),
    seeded: unless(wasm, 'e6d4cf18-4008-49a2-8b7a-8981423dc87b'),
  });
}

export const warningsIn = (stderr) => stderr.match(/(?<=\[UUIDSMITH_WASM_FALLBACK\] ).*/g) ?? [];

/** Checks a finished process: its results, and that it gave this one warning or none. */
export function expectRun({ status, stdout, stderr }, backend, warning?: string) {
  expect(status, stderr).toBe(0);
  expectWork(stdout, backend);
  expect(warningsIn(stderr)).toEqual(warning ? [expect.stringContaining(warning)] : []);
}

export const BUNDLED = 'bundled without the binary';

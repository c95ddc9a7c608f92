// Compiles only if each export and type can be used where npm uuid's is, and the other way round.
import type * as npm from 'uuid';
import * as compat from 'uuidsmith/compat';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type AllTrue<T extends true[]> = T;

export type Checks = AllTrue<
  [
    Same<typeof compat, typeof npm>,
    Same<compat.UUIDTypes<Buffer>, npm.UUIDTypes<Buffer>>,
    Same<compat.NonSharedArrayBuffer, npm.NonSharedArrayBuffer>,
    Same<Required<compat.Version1Options>, Required<npm.Version1Options>>,
    Same<Required<compat.Version4Options>, Required<npm.Version4Options>>,
    Same<Required<compat.Version6Options>, Required<npm.Version6Options>>,
    Same<Required<compat.Version7Options>, Required<npm.Version7Options>>,
  ]
>;

type Maker = `v${1 | 3 | 4 | 5 | 6 | 7}`;
type Results = { [Name in Maker]: ReturnType<(typeof compat)[Name]> };
type Arguments<Of extends typeof npm> = {
  [Name in Maker | 'v1ToV6' | 'v6ToV1']: Parameters<Of[Name]>;
};

const buf = Buffer.alloc(16);
const { v1, v1ToV6, v3, v4, v5, v6, v6ToV1, v7 } = compat;
const texts = [v1(), v3('', ''), v4({}), v5('', ''), v6(), v7(undefined, undefined, 0)];
const buffers = [
  v1({}, buf),
  v3('', '', buf),
  v4({}, buf),
  v5('', '', buf),
  v6({}, buf),
  v7({}, buf),
];
const repacked = [...[buf].map(v1ToV6), ...[buf].map(v6ToV1)];
// @ts-expect-error: it could give either, so neither type would be true.
v4({}, buf as Buffer | undefined);

export type CallChecks = AllTrue<
  [
    Same<Results, Record<Maker, string>>,
    Same<Arguments<typeof compat>, Arguments<typeof npm>>,
    Same<typeof texts, string[]>,
    Same<typeof buffers, (typeof buf)[]>,
    Same<typeof repacked, Uint8Array[]>,
  ]
>;

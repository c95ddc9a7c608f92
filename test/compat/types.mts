// Compiles only if each export and type can be used where npm uuid's is, and the other way round.
import type * as npm from 'uuid';
import type * as compat from 'uuidsmith/compat';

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

// The addon's exports. Only modules in this folder call them.
import type { Status } from './fault';
import { loadBinary } from './load';
import { memory } from './scratch';

/** A function without arguments that works on the scratch. */
type Operation = () => Status;

/** See `crate/src/node/single.rs`. */
type OperationName =
  | 'now'
  | 'reseed'
  | 'randomBytes'
  | 'fillPool'
  | 'nowGregorian'
  | 'nowV2'
  | 'nowV7'
  | 'newGregorian'
  | 'newV7'
  | 'hashName'
  | 'buildGregorian'
  | 'buildV2'
  | 'buildV7'
  | 'stamp'
  | 'withVersion'
  | 'withVariant'
  | 'fromLayout'
  | 'toLayout'
  | 'fromFields'
  | 'fromFieldsLe'
  | 'asFields'
  | 'toFieldsLe'
  | 'fromU128'
  | 'fromU128Le'
  | 'asU128'
  | 'toU128Le'
  | 'repack'
  | 'repackUnchecked'
  | 'classify'
  | 'unpack'
  | 'checkStrict';

interface Operations extends Record<OperationName, Operation> {
  hashAsciiName(name: string): Status;
  readDigits(text: string): Status;
  hyphenated(): string;
  simple(): string;
  v4Texts(): Status | string;
}

export interface Addon {
  bindOperations(memory: Uint8Array): Operations;
  bindGenerator(memory: Uint8Array, source: string, key: Uint8Array): () => Status | string;
  hashLongName(version: number, id: Uint8Array, name: Uint8Array): void;
  readStateFile(path: string): string | null;
  replaceStateFile(path: string, expected: string | undefined, text: string): boolean;

  // See `crate/src/node/bulk.rs`. None of these may be given memory that is shared between threads.
  preferHugePages(memory: Uint8Array): void;
  fillRandom(bytes: Uint8Array): Status;
  fillIds(ids: Uint8Array, version: number): Status;
  hashNames(ids: Uint8Array, version: number, namespace: Uint8Array, names: Uint8Array): void;
  sortIds(ids: Uint8Array): void;
  sortUniqueIds(ids: Uint8Array): number;
  indexOfId(ids: Uint8Array, id: Uint8Array): number;
  writeLines(ids: Uint8Array, format: number, upper: boolean, text: Uint8Array): void;
  countLines(text: Uint8Array): number;
  readLines(
    text: Uint8Array,
    ids: Uint8Array,
    format: number | undefined,
    strict: boolean,
    version: number | undefined,
  ): [ids: number, lines: number, bytes: number];
}

export const addon = loadBinary() as Addon;

// The copy has fast properties, so V8 sees each function as a constant and calls it directly.
export const operations: Readonly<Operations> = {
  ...addon.bindOperations(memory),
};

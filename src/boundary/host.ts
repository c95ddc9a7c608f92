import type { Scratch } from './generated';

/** What an operation returns: nothing, or the number of a `Fault`. */
export type Status = number | undefined;

/** A build of the core. It makes a function of an operation, given its kind and position. */
export interface Host {
  readonly backend: 'native' | 'wasm';
  readonly scratch: Scratch;
  readonly system: System | undefined;
  /** Wasm starts at its first operation. */
  hasStarted(): boolean;

  plain(index: number): () => Status;
  readsText(index: number): (text: string) => Status;
  givesText(index: number): () => Status | string;
  /** Neither array may be shared between threads, or overlap the other. */
  bulk(index: number): (input: Uint8Array, output: Uint8Array) => Status;
}

/** What only an operating system can do. See `crate/src/node/system.rs`. */
export interface System {
  /** Each 32 bits of the counters that change when the VM is restored, and what they first held. */
  restoreCounterWords(): { memory: ArrayBuffer; first: number }[];
  preferHugePages(memory: Uint8Array): void;
  readStateFile(path: string): string | null;
  /** Writes `text` if the file still holds `expected`, and says whether it did. */
  replaceStateFile(path: string, expected: string | undefined, text: string): boolean;
}

import type { Scratch } from './generated';
import type { Binder } from './generated-base';

/** A build of the core. */
export interface Host extends Binder {
  readonly backend: 'native' | 'wasm';
  readonly scratch: Scratch;
  readonly system: System | undefined;
  /** Wasm starts at its first operation. */
  hasStarted(): boolean;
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

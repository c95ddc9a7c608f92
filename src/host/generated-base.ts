// What generated.ts is built on.

/** What an operation returns: nothing, or the number of a `Fault`. */
export type Status = number | undefined;

/** Makes a function of an operation, given its kind and position. */
export interface Binder {
  plain(index: number): () => Status;
  readsText(index: number): (text: string) => Status;
  givesText(index: number): () => Status | string;
  /** Neither array may be shared between threads, or overlap the other. */
  bulk(index: number): (input: Uint8Array, output: Uint8Array) => Status;
}

/** The scratch's memory, in every shape that its fields need. */
export class Views {
  // Only declared: V8 folds a field into optimised code if it is assigned just once.
  declare bytes: Uint8Array;
  declare view: DataView;
  declare protected i32: Int32Array;
  declare protected f64: Float64Array;
  declare protected u64: BigUint64Array;

  constructor(memory: Uint8Array) {
    this.attach(memory);
  }

  /** Wasm's memory moves when it grows. */
  attach(memory: Uint8Array): void {
    const { buffer, byteOffset, length } = memory;
    this.bytes = memory;
    this.view = new DataView(buffer, byteOffset, length);
    this.i32 = new Int32Array(buffer, byteOffset, length / 4);
    this.f64 = new Float64Array(buffer, byteOffset, length / 8);
    this.u64 = new BigUint64Array(buffer, byteOffset, length / 8);
  }
}

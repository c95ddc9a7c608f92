import { allocate, allocateUnfilled } from '../boundary/bulk';

/** Bytes that are appended without knowing how many there will be. */
export class Packer {
  length = 0;

  /** `bytes` is the room to start with. */
  constructor(public bytes: Uint8Array = new Uint8Array(256)) {}

  /** Makes room for `size` more bytes, and returns their offset in `bytes`. */
  append(size: number): number {
    this.reserve(size);
    this.length += size;
    return this.length - size;
  }

  add(bytes: Uint8Array): void {
    this.room(bytes.length).set(bytes);
    this.length += bytes.length;
  }

  /** The `size` bytes that come next. The caller adds to `length` as many as it fills. */
  room(size: number): Uint8Array {
    this.reserve(size);
    return this.bytes.subarray(this.length, this.length + size);
  }

  /** The bytes so far, not a copy. */
  filled(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Takes `size` bytes off the front. */
  drop(size: number): void {
    this.bytes.copyWithin(0, size, this.length);
    this.length -= size;
  }

  /** The bytes, with no spare room behind them. */
  finish(): Uint8Array {
    if (this.length === this.bytes.length) return this.bytes;
    const exact = allocateUnfilled(this.length);
    exact.set(this.filled());
    return exact;
  }

  private reserve(size: number): void {
    if (this.length + size <= this.bytes.length) return;
    const larger = allocate(Math.max(this.length + size, this.bytes.length * 2));
    larger.set(this.filled());
    this.bytes = larger;
  }
}

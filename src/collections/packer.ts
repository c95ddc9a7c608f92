import { allocate } from '../boundary/bulk';

/** Bytes that are appended without knowing how many there will be. */
export class Packer {
  bytes: Uint8Array = new Uint8Array(256);
  length = 0;

  /** Makes room for `size` more bytes, and returns their offset in `bytes`. */
  append(size: number): number {
    const offset = this.length;
    this.length += size;
    if (this.length > this.bytes.length) {
      const larger = allocate(Math.max(this.length, this.bytes.length * 2));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return offset;
  }

  /** As `append`, giving the new bytes themselves. */
  next(size: number): Uint8Array {
    const offset = this.append(size);
    return this.bytes.subarray(offset, this.length);
  }

  /** The bytes, with no spare room behind them. */
  finish(): Uint8Array {
    if (this.length === this.bytes.length) return this.bytes;
    const exact = allocate(this.length);
    exact.set(this.bytes.subarray(0, this.length));
    return exact;
  }
}

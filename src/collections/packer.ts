import { allocate } from '../boundary/bulk';

/** Bytes that are appended without knowing how many there will be. */
export class Packer {
  bytes: Buffer = Buffer.alloc(256);
  length = 0;

  /** Makes room for `size` more bytes, and returns their offset in `bytes`. */
  append(size: number): number {
    const offset = this.length;
    this.length += size;
    if (this.length > this.bytes.length) {
      const larger = Buffer.from(allocate(Math.max(this.length, this.bytes.length * 2)).buffer);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return offset;
  }

  /** A copy that has no spare room behind it. */
  finish(): Uint8Array {
    const exact = allocate(this.length);
    exact.set(this.bytes.subarray(0, this.length));
    return exact;
  }
}

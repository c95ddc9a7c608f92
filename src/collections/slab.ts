// An ArrayBuffer takes as long to allocate and collect as ten ids take to parse, so small arrays are
// cut from a shared one. No part of it is used twice, and none may be handed to a user.
import { allocate } from '../boundary/bulk';

export const MAX_SMALL_BYTES = 512;
/** A small array that is kept holds on to this much. */
const SLAB_BYTES = 4096;

const slab: { buffer: ArrayBuffer | undefined; used: number } = { buffer: undefined, used: 0 };

/** A small `length` is zeroed memory in a slab. Any other is left to `allocateLarge`. */
export function allocateIds(length: number, allocateLarge = allocate): Uint8Array {
  if (length > MAX_SMALL_BYTES) return allocateLarge(length);
  if (slab.buffer === undefined || slab.used + length > SLAB_BYTES) {
    slab.buffer = new ArrayBuffer(SLAB_BYTES);
    slab.used = 0;
  }
  slab.used += length;
  return new Uint8Array(slab.buffer, slab.used - length, length);
}

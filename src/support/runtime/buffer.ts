// What Node's Buffer does best, and the standard way where there is none.
import { builtin } from './node';

const nodeBuffer = builtin('buffer');
const NodeBuffer = nodeBuffer?.Buffer;

export const MAX_BUFFER_LENGTH: number = nodeBuffer?.constants.MAX_LENGTH ?? 2 ** 31 - 1;

/** The same memory as a `Buffer`. Outside Node it stays a `Uint8Array`. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return NodeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length) ?? (bytes as Buffer);
}

/** The class behind Node's buffers, which skips the checks of `alloc`. Elsewhere it is the deprecated `Buffer` itself. */
const BareBuffer: (new (length: number) => Buffer) | undefined =
  NodeBuffer && Reflect.get(NodeBuffer, Symbol.species);
const isBare = BareBuffer !== undefined && (BareBuffer as unknown) !== NodeBuffer;

/** As `asBuffer`, for a few zeroed bytes. */
export function smallBuffer(length: number): Buffer {
  if (isBare) return new BareBuffer(length);
  return NodeBuffer?.alloc(length) ?? (new Uint8Array(length) as Buffer);
}

export function utf8Bytes(text: string): Uint8Array {
  return NodeBuffer?.from(text) ?? new TextEncoder().encode(text);
}

/** A byte-order mark is kept. */
export function utf8Text(bytes: Uint8Array): string {
  if (NodeBuffer !== undefined) return asBuffer(bytes).toString();
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.slice());
}

/** A character for each of a few bytes. */
export function latin1Text(bytes: Uint8Array): string {
  return Reflect.apply(String.fromCharCode, undefined, bytes);
}

/** Makes strings of the first `length` bytes, which are ASCII. */
export function asciiReader(bytes: Uint8Array): (length: number) => string {
  if (NodeBuffer !== undefined) {
    const buffer = asBuffer(bytes);
    return (length) => buffer.toString('latin1', 0, length);
  }
  const decoder = globalThis.TextDecoder && new TextDecoder();
  return (length) =>
    decoder?.decode(bytes.subarray(0, length)) ?? latin1Text(bytes.subarray(0, length));
}

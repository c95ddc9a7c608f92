// A short encoding in the core. See `crate/src/radix.rs`.
import type { Words } from '../types';
import { operations, putId, scratch, takeId } from './core';
import { At, MAX_UNITS, SHAPES } from './generated';
import { handleKeeper } from './handles';

export type Shape = (typeof SHAPES)[number];

const keep = handleKeeper(operations.encodingDrop);
/** What the scratch's `prefix` holds. No other operation writes there. */
const last = { prefix: '' };

function putPrefix(prefix: string): void {
  for (let i = 0; i < prefix.length; i++) scratch.bytes[At.prefix + i] = prefix.charCodeAt(i);
  last.prefix = prefix;
}

export class CoreEncoding {
  readonly handle: number;
  /** The length of every id's text, or if they differ, of the longest. */
  readonly width: number;

  constructor(alphabet: string, shape: Shape) {
    scratch.shape = SHAPES.indexOf(shape);
    operations.encodingCreate(alphabet);
    this.width = scratch.textLength;
    this.handle = keep(this);
  }

  /** `prefix` is up to 64 ASCII characters. Joined here, the string is flat from the start. */
  write(id: Words, prefix: string): string {
    putId(id);
    this.select(prefix);
    return operations.encode() as string;
  }

  /** Reads what `write` gives with this prefix. */
  read(text: string, prefix: string): Words | undefined {
    if (text.length > MAX_UNITS) return undefined;
    this.select(prefix);
    return operations.decode(text) === undefined ? takeId() : undefined;
  }

  private select(prefix: string): void {
    if (prefix.length > 0 && prefix !== last.prefix) putPrefix(prefix);
    scratch.prefixLength = prefix.length;
    scratch.handle = this.handle;
  }
}

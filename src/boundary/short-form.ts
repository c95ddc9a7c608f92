// A short form in the core. See `crate/src/short_form.rs`.

import { At, MAX_UNITS, SHAPES } from '../host/generated';
import type { Words } from '../support/types';
import { operations, putId, scratch, takeId } from './core';

export type Shape = (typeof SHAPES)[number];

/** A short form's tables in the core. Equal ones share them. */
interface Place {
  readonly handle: number;
  readonly width: number;
  isHeld: boolean;
}

/** Each takes up to 18 KB. Past this many the oldest is freed, and made anew if it is used again. */
const MAX_PLACES = 512;
const places = new Map<string, Place>();

function placeOf(alphabet: string, shape: Shape): Place {
  const key = `${shape} ${alphabet}`;
  const known = places.get(key);
  if (known !== undefined) return known;
  if (places.size === MAX_PLACES) freeOldest();
  scratch.shape = SHAPES.indexOf(shape);
  operations.shortFormCreate(alphabet);
  const place = { handle: scratch.handle, width: scratch.textLength, isHeld: true };
  places.set(key, place);
  return place;
}

function freeOldest(): void {
  const [key, place] = places.entries().next().value as [string, Place];
  places.delete(key);
  place.isHeld = false;
  scratch.handle = place.handle;
  operations.shortFormDrop();
}

/** What the scratch's `prefix` holds. No other operation writes there. */
const last = { prefix: '' };

function putPrefix(prefix: string): void {
  for (let i = 0; i < prefix.length; i++) scratch.bytes[At.prefix + i] = prefix.charCodeAt(i);
  last.prefix = prefix;
}

/** It takes its place in the core at first use, which leaves the scratch's id as it was. */
export class CoreShortForm {
  private place: Place = { handle: 0, width: 0, isHeld: false };

  constructor(
    protected readonly alphabet: string,
    protected readonly shape: Shape,
  ) {}

  /** Good until another short form is used. */
  get handle(): number {
    return this.held().handle;
  }

  /** The length of every id's text, or if they differ, of the longest. */
  get width(): number {
    return this.held().width;
  }

  /** `prefix` is up to 64 ASCII characters. Joined here, the string is flat from the start. */
  write(id: Words, prefix: string): string {
    putId(id);
    this.select(prefix);
    return operations.shortFormWrite() as string;
  }

  /** Reads what `write` gives with this prefix. */
  read(text: string, prefix: string): Words | undefined {
    if (text.length > MAX_UNITS) return undefined;
    this.select(prefix);
    return operations.shortFormRead(text) === undefined ? takeId() : undefined;
  }

  private held(): Place {
    if (!this.place.isHeld) this.place = placeOf(this.alphabet, this.shape);
    return this.place;
  }

  private select(prefix: string): void {
    if (prefix.length > 0 && prefix !== last.prefix) putPrefix(prefix);
    scratch.prefixLength = prefix.length;
    scratch.handle = this.handle;
  }
}

// What the bits of an id say.

import { At, Fault, VARIANTS } from '../host/generated';
import type { Status } from '../host/generated-base';
import { UuidError } from '../support/error';
import type { Instant, Variant, Version, Words } from '../support/types';
import { operations, putId, scratch, takeBytes, takeTime } from './core';

interface Classification {
  versionNumber: number;
  version: Version | undefined;
  variant: Variant;
}

export function classify(id: Words): Classification {
  putId(id);
  operations.classify();
  return {
    versionNumber: scratch.versionBits,
    version: scratch.version as Version | undefined,
    variant: VARIANTS[scratch.variant] as Variant,
  };
}

function unpacked(id: Words): typeof scratch {
  putId(id);
  operations.unpack();
  return scratch;
}

export function timeOf(id: Words): Instant | undefined {
  return Number.isNaN(unpacked(id).millis) ? undefined : takeTime();
}

export function clockSequenceOf(id: Words): number | undefined {
  return unpacked(id).clockSequence;
}

export function nodeOf(id: Words): Uint8Array | undefined {
  return clockSequenceOf(id) === undefined ? undefined : takeBytes(At.node, 6);
}

export function domainOf(id: Words): number | undefined {
  return unpacked(id).domain;
}

export function localIdOf(id: Words): number | undefined {
  return domainOf(id) === undefined ? undefined : scratch.localId;
}

/** Why `strict`, with `version` if there is one, refuses `id`. */
export function strictFault(id: Words, version: Version | undefined): Status {
  putId(id);
  scratch.version = version;
  return operations.checkStrict();
}

/** Explains a `strictFault`. `text` is how to show the id. */
export function strictError(id: Words, version: Version | undefined, text: string): UuidError {
  const expected = `expected a UUID of version ${version ?? '1 to 8'}`;
  const [fault, { versionNumber, variant }] = [strictFault(id, version), classify(id)];
  if (fault === Fault.Nil) return new UuidError('ERR_UUID_NIL', `${expected}, found the nil UUID`);
  if (fault === Fault.Variant) {
    const message = `expected the RFC4122 variant, found ${variant} in ${text}`;
    return new UuidError('ERR_UUID_VARIANT', message);
  }
  return new UuidError('ERR_UUID_VERSION', `${expected}, found ${versionNumber} in ${text}`);
}

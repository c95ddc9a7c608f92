// What the bits of an id say.
import { UuidError } from '../error';
import { type Instant, VARIANTS, type Variant, type Version, type Words } from '../types';
import { operations } from './addon';
import { Fault, type Status } from './fault';
import { ABSENT, ID, numbers, putId, type Slot, takeBytes, takeOption, takeTime } from './scratch';

interface Classification {
  versionNumber: number;
  version: Version | undefined;
  variant: Variant;
}

export function classify(id: Words): Classification {
  putId(id);
  return classifyScratch();
}

function classifyScratch(): Classification {
  operations.classify();
  return {
    versionNumber: numbers[0] as number,
    version: takeOption(1) as Version | undefined,
    variant: VARIANTS[numbers[2] as number] as Variant,
  };
}

/** Unpacks `id`, and returns the number at `index` if the id has that part. */
function part(id: Words, index: number): number | undefined {
  putId(id);
  operations.unpack();
  return takeOption(index);
}

export function timeOf(id: Words): Instant | undefined {
  return part(id, 0) === undefined ? undefined : takeTime();
}

export function clockSequenceOf(id: Words): number | undefined {
  return part(id, 1);
}

export function nodeOf(id: Words): Uint8Array | undefined {
  return part(id, 1) === undefined ? undefined : takeBytes(6);
}

export function domainOf(id: Words): number | undefined {
  return part(id, 3);
}

export function localIdOf(id: Words): number | undefined {
  return part(id, 3) === undefined ? undefined : (numbers[4] as number) >>> 0;
}

export function repack(id: Words, version: 1 | 6): Slot {
  putId(id);
  numbers[0] = version;
  if (operations.repack() === undefined) return ID;
  const { versionNumber, variant } = classifyScratch();
  throw new UuidError(
    'ERR_UUID_VERSION',
    `expected version 1 or 6 of the RFC4122 variant, found version ${versionNumber} of ${variant}`,
  );
}

/** Repacks the id at `ID` as `version`, taking it for the other of 1 and 6 whatever it is. */
export function repackUnchecked(version: 1 | 6): Slot {
  numbers[0] = version;
  operations.repackUnchecked();
  return ID;
}

/** Applies `strict`, and `version` if there is one, to the id at `ID`. */
export function checkStrict(version: Version | undefined): Status {
  numbers[0] = version ?? ABSENT;
  return operations.checkStrict();
}

/** Explains a fault from `checkStrict`, whose id is still at `ID`. */
export function strictError(fault: number, version: Version | undefined, text: string): UuidError {
  const expected = `expected a UUID of version ${version ?? '1 to 8'}`;
  const { versionNumber, variant } = classifyScratch();
  if (fault === Fault.Nil) return new UuidError('ERR_UUID_NIL', `${expected}, found the nil UUID`);
  if (fault === Fault.Variant) {
    const message = `expected the RFC4122 variant, found ${variant} in ${text}`;
    return new UuidError('ERR_UUID_VARIANT', message);
  }
  return new UuidError('ERR_UUID_VERSION', `${expected}, found ${versionNumber} in ${text}`);
}

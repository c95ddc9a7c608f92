import fc from 'fast-check';
import { Uuid } from 'uuidsmith';
import { bytesOf } from './helpers';

/** Leading zeros are where padding goes wrong. */
export const idsWithLeadingZeros = fc
  .tuple(bytesOf(16), fc.oneof(fc.constant(0), fc.nat(16)))
  .map(([bytes, zeros]) => Uuid.fromBytes(bytes.fill(0, 0, zeros)));

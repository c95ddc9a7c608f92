import { Fault } from '../host/generated';
import type { Status } from '../host/generated-base';
import { UuidError } from '../support/error';

/** For calls that make ids. */
export function orThrow(status: Status): void {
  if (status !== undefined) throw errorFor(status);
}

/** For calls that return the ids they make. */
export function textOrThrow(reply: Status | string): string {
  if (typeof reply === 'string') return reply;
  throw errorFor(reply);
}

function errorFor(fault: Status): Error {
  switch (fault) {
    case Fault.Entropy:
      return new Error('the source of randomness gave no bytes, so no id was made');
    case Fault.TimeRange:
      return new RangeError("the time of the next id is past the end of its version's range");
    case Fault.Exhausted:
      return new UuidError(
        'ERR_UUID_EXHAUSTED',
        'version 2 has used its 64 ids for this domain and id in the current 7-minute period; ' +
          'wait for the next period, or use version 7',
      );
    default:
      return new Error(`a bug in uuidsmith: unexpected native fault ${fault}`);
  }
}

import { messageOf, wrongType } from '../support/error';
import type { ParseOptions } from '../support/types';
import { rulesOf } from '../value/text/parse';
import { Uuid } from '../value/uuid';

type Outcome =
  | { readonly value: Uuid; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A validator in the shape of Standard Schema, version 1. */
export interface UuidSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'uuidsmith';
    readonly validate: (value: unknown) => Outcome;
    /** For inference only. */
    readonly types?: { readonly input: string | Uuid; readonly output: Uuid } | undefined;
  };
}

/**
 * A Standard Schema from text or a `Uuid` to a `Uuid`, for tRPC, Hono and their like. Bad options
 * throw here; validating never throws.
 * @example uuidSchema({ version: 7 })['~standard'].validate(Uuid.newV4()).issues?.length; // 1
 */
export function uuidSchema(options?: ParseOptions): UuidSchema {
  const rules = rulesOf(options);

  function read(value: unknown): Uuid {
    if (typeof value === 'string') return Uuid.parse(value, rules);
    // Not `Uuid.from` alone: a request's JSON could pose as a clone.
    if (Uuid.isUuid(value)) return Uuid.from(value, rules);
    throw wrongType('a UUID', 'a string', value);
  }

  function validate(value: unknown): Outcome {
    try {
      return { value: read(value) };
    } catch (error) {
      return { issues: [{ message: messageOf(error) }] };
    }
  }

  return { '~standard': { version: 1, vendor: 'uuidsmith', validate } };
}

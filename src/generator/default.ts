import { wrongType } from '../support/error';
import { defaults } from '../value/default-generator';
import { UuidGenerator } from './generator';

/**
 * From now on default ids come from `generator`, or with `undefined` from the built-in one. Returns
 * the one before. It reaches `Uuid.newV4` and `nowV1` to `nowV7`, their `UuidArray` forms, request
 * ids, and `v1`, `v4`, `v6` and `v7` without options, in this thread and this copy of the package.
 *
 * @example
 * const before = setDefaultGenerator(new UuidGenerator({ clock: () => 1000 }));
 * Uuid.nowV7().getTimestamp()?.toMillis(); // 1000
 * setDefaultGenerator(before);
 */
export function setDefaultGenerator(
  generator: UuidGenerator | undefined,
): UuidGenerator | undefined {
  if (generator !== undefined && !(generator instanceof UuidGenerator)) {
    throw wrongType('generator', 'a UuidGenerator or undefined', generator);
  }
  const before = defaults.generator as UuidGenerator | undefined;
  defaults.generator = generator;
  return before;
}

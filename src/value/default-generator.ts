// Where `setDefaultGenerator` leaves its generator, for the modules that make default ids.
import type { Domain } from '../support/types';

/** What the layers below `UuidGenerator` know of it. */
export interface IdMaker<Id> extends Record<`v${1 | 4 | 6 | 7}`, () => Id> {
  v2(domain: Domain, localId: number): Id;
}

/** V8 takes a field that was never assigned again for a constant, so asking costs nothing. */
export const defaults: { generator: object | undefined } = { generator: undefined };

/** Generators whose node has been replaced, as in `Uuid.nowV6(node)`: a new one would not show. */
export const givenNodeInCall: WeakSet<object> = new WeakSet();

let isInGenerator = false;

/** Not inside the generator's own callbacks, which would then never end. */
export function hasDefaultGenerator(): boolean {
  return defaults.generator !== undefined && !isInGenerator;
}

export function isDefaultGenerator(generator: object): boolean {
  return defaults.generator === generator && !isInGenerator;
}

/** Only if `hasDefaultGenerator`. Meanwhile, default ids come from the built-in generator. */
export function withDefaultGenerator<Id, Result = Id>(
  make: (generator: IdMaker<Id>) => Result,
): Result {
  isInGenerator = true;
  try {
    return make(defaults.generator as IdMaker<Id>);
  } finally {
    isInGenerator = false;
  }
}

/** Each method is named outright, so that V8 can inline it. */
export function defaultId<Id>(version: 1 | 4 | 6 | 7): Id {
  if (version === 4) return withDefaultGenerator<Id>((generator) => generator.v4());
  if (version === 7) return withDefaultGenerator<Id>((generator) => generator.v7());
  return withDefaultGenerator<Id>((generator) => (version === 6 ? generator.v6() : generator.v1()));
}

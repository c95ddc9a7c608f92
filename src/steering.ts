// Where `setDefaultGenerator` leaves its generator, for the modules that make default ids.
import type { UuidGenerator } from './generator/generator';

/** V8 takes a field that was never assigned again for a constant, so asking costs nothing. */
export const steering: { generator: UuidGenerator | undefined } = { generator: undefined };

let isInGenerator = false;

/** Not inside the generator's own callbacks, which would then never end. */
export function isSteered(): boolean {
  return steering.generator !== undefined && !isInGenerator;
}

/** Only if `isSteered`. */
export function steered<T>(make: (generator: UuidGenerator) => T): T {
  isInGenerator = true;
  try {
    return make(steering.generator as UuidGenerator);
  } finally {
    isInGenerator = false;
  }
}

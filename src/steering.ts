// Where `setDefaultGenerator` leaves its generator, for the modules that make default ids.
import type { UuidGenerator } from './generator/generator';

/** V8 takes a field that was never assigned again for a constant, so asking costs nothing. */
export const steering: { generator: UuidGenerator | undefined } = { generator: undefined };

/** Generators whose node has been replaced, as in `Uuid.nowV6(node)`: a new one would not show. */
export const givenNodeInCall: WeakSet<UuidGenerator> = new WeakSet();

let isInGenerator = false;

/** Not inside the generator's own callbacks, which would then never end. */
export function isSteered(): boolean {
  return steering.generator !== undefined && !isInGenerator;
}

/** Whether default ids come from this generator at the moment. */
export function isSteering(generator: UuidGenerator): boolean {
  return steering.generator === generator && !isInGenerator;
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

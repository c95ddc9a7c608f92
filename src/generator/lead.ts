import type { Machine } from '../boundary/machine';
import { MAX_CLOCK_SEQUENCE, MAX_U32 } from '../check';
import type { Instant } from '../types';

/** How far a generator's ids may be ahead of the clock before it starts again from the clock. */
export class LeadLimit {
  constructor(
    readonly millis: number,
    private readonly hasGivenNode: () => boolean,
  ) {}

  allows(millis: number, now: Instant): boolean {
    return millis - now.millis <= this.millis;
  }

  mustRestart(machine: Machine, now: Instant): boolean {
    if (this.allows(machine.latestMillis, now)) return false;
    // Each restart takes a clock sequence. Once they are spent, only a random node can give way.
    return machine.restarts < (this.hasGivenNode() ? MAX_CLOCK_SEQUENCE : MAX_U32);
  }
}

import type { Machine } from '../boundary/machine';
import { MAX_CLOCK_SEQUENCE, MAX_U32 } from '../check';
import type { Instant } from '../types';

/** How far a generator's ids may be ahead of the clock before it starts again from the clock. */
export class LeadLimit {
  private readonly maxRestarts: number;

  constructor(
    readonly millis: number,
    hasGivenNode: boolean,
  ) {
    // Each restart takes a clock sequence. Once they are spent, only a random node can give way.
    this.maxRestarts = hasGivenNode ? MAX_CLOCK_SEQUENCE : MAX_U32;
  }

  allows(millis: number, now: Instant): boolean {
    return millis - now.millis <= this.millis;
  }

  mustRestart(machine: Machine, now: Instant): boolean {
    return !this.allows(machine.latestMillis, now) && machine.restarts < this.maxRestarts;
  }
}

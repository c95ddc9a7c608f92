import type { Machine, Request } from '../boundary/machine';
import { MAX_CLOCK_SEQUENCE, MAX_U32 } from '../support/check';
import type { Instant } from '../support/types';

/**
 * The option `maxAheadMillis`. This alone decides when a generator starts again from the clock, and
 * the core alone counts how often it has.
 */
export class MaxAhead {
  constructor(
    readonly millis: number,
    private readonly machine: Machine,
    private readonly hasGivenNode: () => boolean,
  ) {}

  isRestartDue({ version, now }: Request): boolean {
    const { machine } = this;
    if (version === 2 || now === undefined || this.allows(machine.latestMillis, now)) return false;
    // Each restart takes a clock sequence. Once they are spent, only a random node can give way.
    return machine.restarts() < (this.hasGivenNode() ? MAX_CLOCK_SEQUENCE : MAX_U32);
  }

  /** Says whether it did. It goes on from the latest of the `reserved` times that is believable. */
  restartIfDue(request: Request, ...reserved: number[]): boolean {
    if (!this.isRestartDue(request)) return false;
    this.machine.restart();
    for (const millis of reserved) {
      if (this.allows(millis, request.now as Instant)) this.machine.skipTo(millis);
    }
    return true;
  }

  private allows(millis: number, now: Instant): boolean {
    return millis - now.millis <= this.millis;
  }
}

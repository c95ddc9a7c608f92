import type { CoreGenerator, Request } from '../boundary/core-generator';
import { MAX_CLOCK_SEQUENCE, MAX_U32 } from '../support/check';
import type { Instant } from '../support/types';

/**
 * The option `maxAheadMillis`. This alone decides when a generator starts again from the clock, and
 * the core alone counts how often it has.
 */
export class MaxAhead {
  constructor(
    readonly millis: number,
    private readonly core: CoreGenerator,
    private readonly hasGivenNode: () => boolean,
  ) {}

  isRestartDue({ version, now }: Request): boolean {
    const isAhead = now !== undefined && !this.allows(this.core.latestMillis, now);
    return isAhead && version !== 2 && this.canRestart();
  }

  /** Says whether it did. It goes on from the latest of the `reserved` times that is believable. */
  restartIfDue(request: Request, ...reserved: number[]): boolean {
    if (!this.isRestartDue(request)) return false;
    this.core.restart();
    for (const millis of reserved) {
      if (this.allows(millis, request.now as Instant)) this.core.skipTo(millis);
    }
    return true;
  }

  /** Each restart takes a clock sequence. Once they are spent, only a random node can give way. */
  private canRestart(): boolean {
    return this.core.restarts() < (this.hasGivenNode() ? MAX_CLOCK_SEQUENCE : MAX_U32);
  }

  private allows(millis: number, now: Instant): boolean {
    return millis - now.millis <= this.millis;
  }
}

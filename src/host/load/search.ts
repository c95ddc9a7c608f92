// The two places where an addon can be, and which addon will do.
import { FINGERPRINT } from '../generated';
import { platformName } from './platform';

export interface Binary {
  readonly VERSION?: unknown;
  readonly FINGERPRINT?: unknown;
}

/** `version` is that of a package that was left unopened because of it. */
export type Attempt = { binary: Binary } | { error: unknown } | { version: unknown };

/** What was tried in vain. `packaged` is `undefined` if no binary is released for the platform. */
export interface Failure {
  platform: string;
  local: Attempt;
  packaged: Attempt | undefined;
  isBundled: boolean;
}

export type Search = { binary: Binary } | Failure;

function isUsable(attempt: Attempt | undefined): attempt is { binary: Binary } {
  const binary = attempt !== undefined && 'binary' in attempt ? attempt.binary : undefined;
  return binary?.VERSION === PACKAGE_VERSION && binary.FINGERPRINT === FINGERPRINT;
}

/** A build from source, or from `npm pack`, has its binary beside the code. That comes first. */
export function search(
  local: Attempt,
  fromPackage: (platform: string) => Attempt | undefined,
  isBundled: boolean,
): Search {
  if (isUsable(local)) return local;
  const platform = platformName();
  const packaged = fromPackage(platform);
  return isUsable(packaged) ? packaged : { platform, local, packaged, isBundled };
}

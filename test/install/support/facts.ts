import { delimiter } from 'node:path';
import manifest from '../../../package.json';
import { hostPlatform, ROOT } from '../../../scripts/release/platforms.mjs';

export const VERSION = manifest.version;
/** As long as `VERSION`, so that it can take its place inside a binary. */
export const OTHER_VERSION = VERSION.replace(/^\d/, (digit) => (digit === '9' ? '8' : '9'));

export const HOST = hostPlatform();
export const HOST_PACKAGE = `@uuidsmith/${HOST}`;

export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `uuidsmith${path.slice(1)}`);

/** The environment without the ways into the checkout that `npm run` and Vitest add to it. */
export const USER_ENV = {
  ...process.env,
  NODE_ENV: undefined,
  NODE_PATH: undefined,
  UUIDSMITH_BACKEND: undefined,
  npm_config_local_prefix: undefined,
  // No tool is to report home, or to look for its own updates.
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_update_notifier: 'false',
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

import { delimiter } from 'node:path';
import manifest from '../../../package.json';
import { hostPlatform, ROOT } from '../../../scripts/release/platforms.mjs';

export const VERSION = manifest.version;
/** As long as `VERSION`, so that it can take its place inside a binary. */
export const OTHER_VERSION = VERSION.replace(/^\d/, (digit) => (digit === '9' ? '8' : '9'));

export const HOST = hostPlatform();
export const HOST_PACKAGE = `uuidsmith-${HOST}`;

export const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `uuidsmith${path.slice(1)}`);

/** The environment without the ways into the checkout that `npm run` and Vitest add to it. */
export const USER_ENV = {
  ...process.env,
  NODE_ENV: undefined,
  NODE_PATH: undefined,
  npm_config_local_prefix: undefined,
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};

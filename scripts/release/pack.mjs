// Packs dist/ and the eight binaries in npm/ into the tarballs of a release, in target/packages/.
// Usage: pack.mjs [REPOSITORY_URL]
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { binaryOf, PLATFORMS, ROOT } from './platforms.mjs';
import { stage } from './stage.mjs';

const output = join(ROOT, 'target/packages');
rmSync(output, { recursive: true, force: true });

const folders = stage(
  output,
  PLATFORMS.map((platform) => [platform, binaryOf(platform)]),
  process.argv[2],
);
for (const folder of folders) {
  execSync('npm pack --loglevel=warn --pack-destination=..', { cwd: folder, stdio: 'inherit' });
  rmSync(folder, { recursive: true });
}

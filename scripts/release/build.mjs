// Builds release binaries into npm/. Usage: build.mjs [PLATFORM...]
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { compile } from './compile.mjs';
import { faultsOf, glibcMinorOf } from './inspect.mjs';
import { binaryOf, chosenPlatforms } from './platforms.mjs';

for (const platform of chosenPlatforms()) {
  // A failed build must not leave an older binary to be released.
  rmSync(binaryOf(platform), { force: true });
  const binary = readFileSync(compile(platform));
  const faults = faultsOf(binary, platform);
  if (faults.length > 0) throw new Error(`the binary for ${platform} ${faults.join(' and ')}`);
  writeFileSync(binaryOf(platform), binary);

  const glibc = glibcMinorOf(binary);
  console.log(`${platform}: ${binary.length} bytes${glibc ? `, needs glibc 2.${glibc}` : ''}`);
}

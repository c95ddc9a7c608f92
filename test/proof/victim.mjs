// node victim.mjs FILE START: prints ids until it is killed, and spends most of its time saving.
import { writeSync } from 'node:fs';
import { Domain, fileStore, UuidGenerator } from 'uuidsmith';

const [file, start] = process.argv.slice(2);
let now = Number(start);
// Every run has the same node, clock sequence and random bits.
const generator = new UuidGenerator({ store: fileStore(file), seed: 1, clock: () => now });

function v2() {
  try {
    return generator.v2(Domain.Org, now % 7);
  } catch (error) {
    if (error.code !== 'ERR_UUID_EXHAUSTED') throw error;
    return '';
  }
}

for (const deadline = Date.now() + 10_000; Date.now() < deadline; now += 601) {
  writeSync(1, `${generator.v1()} ${generator.v6()} ${generator.v7()} ${v2()}\n`);
}

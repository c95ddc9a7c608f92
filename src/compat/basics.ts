// All that `v4`, `parse`, `stringify` and `backend` need of the core. In browsers and edge runtimes
// basics-plain.ts stands for this file, as `#basics`.

export { stamp } from '../boundary/build';
export { newV4, newV4Text } from '../boundary/generate';
export { backend } from '../boundary/system';
export { hyphenated, parseString } from '../boundary/text';

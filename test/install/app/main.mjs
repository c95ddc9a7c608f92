import { work } from './work.mjs';

console.log(work());

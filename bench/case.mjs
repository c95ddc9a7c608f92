// Runs one case of a suite, or with no case named its whole round, and prints the figures.
import { unlessAbsent } from './check.mjs';

const [suiteName, caseName] = process.argv.slice(2);
/** @type {import('./suite.mjs').Suite} */
const { cases = {}, round } = (await import(`./suites/${suiteName}.mjs`)).default;
const figures = round ? await round() : { [caseName]: await unlessAbsent(cases[caseName]) };
console.log(JSON.stringify(figures));

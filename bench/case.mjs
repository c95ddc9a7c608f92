// Runs one case of a suite, or its whole round, and prints the figures.
import { unlessAbsent } from './check.mjs';

const [suiteName, caseName] = process.argv.slice(2);
/** @type {import('./suite.mjs').Suite} */
const { cases = {}, round } = (await import(`./suites/${suiteName}.mjs`)).default;
const one = async () => ({ [caseName]: await unlessAbsent(cases[caseName]) });
const figures = await (round ?? one)(caseName === 'peers first');
console.log(JSON.stringify(figures));

// Runs one case of a suite and prints its figure, or null if this Node does not have the case.
const [suiteName, caseName] = process.argv.slice(2);
/** @type {import('./suite.mjs').Suite} */
const suite = (await import(`./suites/${suiteName}.mjs`)).default;
console.log(JSON.stringify((await suite.cases[caseName]?.()) ?? null));

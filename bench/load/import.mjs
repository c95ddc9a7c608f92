// Prints the milliseconds from `import` to the first id, in a fresh process.
const [name, maker] = process.argv.slice(2);
const start = process.hrtime.bigint();
const id = (await import(name))[maker]();
const end = process.hrtime.bigint();
console.log(Number(end - start) / 1e6, id);

// Rolldown joins CommonJS chunks by a getter for each name, which is slow to define and to call.
// No chunk exports a variable, so plain values and constants do the same.

const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);\n?/gm;
const CHUNK = /^const require_(\w+) = (require\("\.\/shared-[\w-]+\.js"\));$/gm;

/** @param {string} code */
export function withPlainExports(code) {
  const getters = [...code.matchAll(GETTER)];
  if (getters.length === 0) return code;
  const variable = getters.find(
    ([, , local]) => code.includes(`\nlet ${local} `) || code.includes(`\nlet ${local};`),
  );
  if (variable) throw new Error(`${variable[1]} is a variable, and cannot cross between chunks`);
  const fields = getters.map(([, name, local]) => (name === local ? name : `${name}: ${local}`));
  return `${code.replace(GETTER, '')}module.exports = { ${fields.join(', ')} };\n`;
}

/** V8 folds a module's constants into optimised code. @param {string} code */
export function withConstantImports(code) {
  for (const [line, chunk, call] of code.matchAll(CHUNK)) {
    const use = new RegExp(`\\brequire_${chunk}\\.([\\w$]+)`, 'g');
    const names = new Set(
      Array.from(code.matchAll(use), ([, name]) => `${name}: ${name}$${chunk}`),
    );
    code = code
      .replace(line, () => `const { ${[...names].join(', ')} } = ${call};`)
      .replace(use, (_, name) => `${name}$${chunk}`);
  }
  return code;
}

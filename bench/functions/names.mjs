import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
/** Their constructors are private. */
const WITHOUT_NEW = ['Builder', 'Timestamp', 'Uuid', 'UuidArray'];

/** @type {(prefix: string, owner: object) => string[]} */
function membersOf(prefix, owner) {
  return Reflect.ownKeys(owner).flatMap((key) => {
    if (key === Symbol.iterator) return `${prefix}[Symbol.iterator]`;
    if (typeof key === 'symbol' || key === 'constructor') return [];
    const { get, value } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
    return get || typeof value === 'function' ? prefix + key : [];
  });
}

/** Every function, constructor, method and getter of every entry point, found by reflection. */
export function publicFunctions() {
  const paths = Object.keys(require('uuidsmith/package.json').exports);
  return paths
    .filter((path) => !path.endsWith('.json'))
    .flatMap((path) => Object.entries(require(`uuidsmith${path.slice(1)}`)))
    .flatMap(([name, value]) => {
      if (typeof value !== 'function') return [];
      if (!/^[A-Z]/.test(name)) return name;
      return [
        ...(WITHOUT_NEW.includes(name) ? [] : [`new ${name}`]),
        ...membersOf(`${name}.`, value),
        ...membersOf(`${name}#`, value.prototype),
      ];
    });
}

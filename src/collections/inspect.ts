import { builtin } from '../support/runtime/node';

const SHOWN = 100;

type Inspect = (value: unknown, options: object) => string;

/** Makes `console.log` show a collection's name, size and first items rather than its arrays. */
export function showItems<T extends Iterable<unknown>>(
  type: { readonly name: string; readonly prototype: T },
  sizeOf: (collection: T) => number,
): void {
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: type.name });
  Object.defineProperty(type.prototype, Symbol.for('nodejs.util.inspect.custom'), {
    value(this: T, depth: number | null, options: object, given?: Inspect): string {
      const name = `${type.name}(${sizeOf(this)})`;
      // Vitest and Chai may give none.
      const inspect = given ?? builtin('util')?.inspect;
      if (inspect === undefined || (depth !== null && depth < 0)) return `[${name}]`;
      const items: unknown[] = [];
      for (const item of this) if (items.push(item) === SHOWN) break;
      const more = sizeOf(this) > SHOWN ? ` ... ${sizeOf(this) - SHOWN} more` : '';
      // A bounded depth, because a map can hold itself.
      const nested = { ...options, depth: Math.min(depth ?? 8, 8) };
      return `${name} ${inspect(items, nested)}${more}`;
    },
  });
}

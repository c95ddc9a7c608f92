// The `layout` argument. An ignored one gives another id, with no error.
import { RFC } from '../boundary/convert';
import { LAYOUTS } from '../host/generated';
import { choiceIndex } from '../support/check';
import { wrongType } from '../support/error';
import type { Index, Layout } from '../support/types';

/** A layout, or what a callback is given after its value: an index, a key and its collection, or a context. */
export type LayoutArguments<Allowed extends Layout = Layout> =
  | [layout?: Allowed | Index | (object & { layout?: never }) | undefined]
  | [key: unknown, collection: object];

/** The position in `LAYOUTS`, which is how the core names a layout. */
export function layoutIndex(layout: unknown): number {
  return layout === 'rfc' ? RFC : choiceIndex(layout, 'layout', LAYOUTS);
}

/** As `layoutIndex`, for `LayoutArguments`. */
export function optionalLayout(rest: readonly unknown[]): number {
  return rest.length === 1 ? loneLayout(rest[0]) : RFC;
}

function loneLayout(layout: unknown): number {
  // zod's `transform` and its like pass a context.
  const isRecord = typeof layout === 'object' && layout !== null && !Array.isArray(layout);
  const isContext = isRecord && !Reflect.get(layout, 'layout');
  return layout === undefined || typeof layout === 'number' || isContext
    ? RFC
    : layoutIndex(layout);
}

/** For a function that knows only one layout. The rest are its surplus arguments. */
export function refuseOtherLayout(only: Layout, layout?: unknown, collection?: unknown): void {
  if (typeof layout !== 'string' || layout === only || collection !== undefined) return;
  if (!LAYOUTS.includes(layout as Layout)) return;
  throw wrongType('layout', `"${only}" here (fromBytes and asBytes take any)`, layout);
}

/** The same for packed ids. */
export function checkIsRfc(rest: readonly unknown[]): void {
  if (optionalLayout(rest) !== RFC) refuseOtherLayout('rfc', rest[0]);
}

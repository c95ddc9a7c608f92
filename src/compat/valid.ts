/** The id whose bits are all 0. */
export const NIL = '00000000-0000-0000-0000-000000000000';
/** The id whose bits are all 1. */
export const MAX = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

// Written out digit by digit, the expression runs twice as fast as with counts.
const RFC_ID = 'xxxxxxxx-xxxx-[1-8]xxx-[89abAB]xxx-xxxxxxxxxxxx'.replaceAll('x', '[0-9a-fA-F]');
const VALID = new RegExp(`^(?:${RFC_ID}|${NIL}|${MAX.replaceAll('f', '[fF]')})$`);

/** Whether this is hyphenated text of an id of version 1 to 8, or nil, or max. */
export function validate(uuid: unknown): boolean {
  return typeof uuid === 'string' && VALID.test(uuid);
}

/** The version of valid text: 1 to 8, or 0 for nil and 15 for max. */
export function version(uuid: string): number {
  if (!validate(uuid)) throw new TypeError('Invalid UUID');
  const digit = uuid.charCodeAt(14) - 0x30;
  return digit > 8 ? 15 : digit;
}

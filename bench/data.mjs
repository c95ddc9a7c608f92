// Inputs for the cases, and checks of their results that do not rest on uuidsmith.
import { randomBytes, randomUUID } from 'node:crypto';
import { parse, validate, version } from 'uuid';
import { inputs } from './timing.mjs';

/** In one piece, as a string comes from JSON or a socket. @param {string} text */
export const flat = (text) => Buffer.from(text).toString();

export const texts = inputs(() => flat(randomUUID()));
export const hexes = texts.map((text) => flat(text.replaceAll('-', '')));
export const bytes = texts.map((text) => parse(text));
export const names = inputs(() => randomBytes(10).toString('hex'));

/** @type {(number: number) => (id: unknown) => boolean} */
export const isVersion = (number) => (id) => validate(String(id)) && version(String(id)) === number;

/** @type {(result: Uint8Array, index: number) => boolean} */
export const sameBytes = (result, i) => Buffer.from(result).toString('hex') === hexes[i];

/** @type {(result: unknown, index: number) => boolean} */
export const isInput = (result, i) => String(result) === texts[i];

/** @type {(expected: unknown[]) => (result: unknown, index: number) => boolean} */
export const isEach = (expected) => (result, i) => result === expected[i];

/** @param {string} hex */
export const hyphenate = (hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

export const DIGITS = {
  base32: '0123456789ABCDEFGHJKMNPQRSTVWXYZ',
  base36: '0123456789abcdefghijklmnopqrstuvwxyz',
  base58: '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz',
  'base58-flickr': '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ',
  base62: '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz',
};

/** An id as a number of fixed width. @type {(hex: string, digits: string) => string} */
export function inDigits(hex, digits) {
  const base = BigInt(digits.length);
  let text = '';
  for (let rest = BigInt(`0x${hex}`), room = 2n ** 128n - 1n; room > 0n; room /= base) {
    text = digits[Number(rest % base)] + text;
    rest /= base;
  }
  return flat(text);
}

/** Where each byte of a layout stands in the RFC's order, as a hex digit. */
export const ORDERS = {
  rfc: '0123456789abcdef',
  guid: '3210547689abcdef',
  reversed: 'fedcba9876543210',
  'java-legacy': '76543210fedcba98',
  'mysql-swapped': '6745012389abcdef',
};

/** @type {(hex: string, order: string) => string} */
export const reordered = (hex, order) =>
  Array.from(order, (at) => hex.substr(Number.parseInt(at, 16) * 2, 2)).join('');

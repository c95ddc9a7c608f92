// Inputs for the cases, and checks of their results that do not rest on uuidsmith.
import { randomBytes, randomUUID } from 'node:crypto';
import { parse, validate, version } from 'uuid';
import { inputs } from './timing.mjs';

/** Flat strings, as they come from JSON or a socket. */
export const texts = inputs(() => Buffer.from(randomUUID()).toString('latin1'));
export const bytes = texts.map((text) => parse(text));
export const names = inputs(() => randomBytes(10).toString('hex'));

/** @type {(number: number) => (id: unknown) => boolean} */
export const isVersion = (number) => (id) => validate(String(id)) && version(String(id)) === number;

/** @type {(result: Uint8Array, index: number) => boolean} */
export const sameBytes = (result, i) =>
  Buffer.from(result).toString('hex') === texts[i].replaceAll('-', '');

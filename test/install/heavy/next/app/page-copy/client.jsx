'use client';
import { v1, v7 } from 'uuidsmith';

/** The server renders it in a layer of its own. */
export function Client() {
  globalThis.clientCopy = { v1, v7 };
  return null;
}

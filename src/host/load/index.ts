// Loads the host in CommonJS. The ES modules have server.ts or web.ts instead, as `#host`.
import { addonHost } from '../addon';
import type { Host } from '../host';
import { chosenBackend } from './backend';
import { findRequired } from './required';

export function loadHost(): Host {
  const isUsual = chosenBackend() !== 'wasm' && typeof require.resolve === 'function';
  const found = isUsual ? findRequired() : undefined;
  if (found !== undefined && 'binary' in found) return addonHost(found.binary);
  // Required late, so that a process with the addon never compiles it.
  const { fallBack }: typeof import('./fallback') = require('./fallback.js');
  return fallBack(() => found ?? findRequired());
}

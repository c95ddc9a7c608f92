import { addonHost } from '../boundary/addon';
import type { Host } from '../boundary/host';
import { loadBinary } from './addon';

export function loadHost(): Host {
  return addonHost(loadBinary());
}

// The Node-API host. See `crate/src/node/`.
import { SCRATCH_BYTES, Scratch } from './generated';
import type { Host, System } from './host';

interface Addon extends System {
  bindOperations(memory: Uint8Array): unknown[];
}

export function addonHost(binary: unknown): Host {
  const addon = binary as Addon;
  const scratch = new Scratch(new Uint8Array(SCRATCH_BYTES));
  const functions = addon.bindOperations(scratch.bytes);
  const at = <Operation>(index: number): Operation => functions[index] as Operation;
  return {
    backend: 'native',
    scratch,
    system: addon,
    hasStarted: () => true,
    plain: at,
    readsText: at,
    givesText: at,
    bulk: at,
  };
}

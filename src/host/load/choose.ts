// Chooses the host under Node: the addon, or else the wasm.

import { builtin, nodeProcess } from '../../support/runtime/node';
import { addonHost } from '../addon';
import type { Host } from '../host';
import { wasmHost } from '../wasm';
import { chosenBackend } from './backend';
import { type ReadWasm, wasmSource } from './compile';
import { explain } from './problem';
import type { Search } from './search';

const WARNING = 'UUIDSMITH_WASM_FALLBACK';

/** Other copies in this thread see the mark, and so do the workers that it goes on to start. */
function warnOnce(message: string): void {
  const threads = builtin('worker_threads');
  if (threads?.getEnvironmentData(WARNING)) return;
  threads?.setEnvironmentData(WARNING, true);
  nodeProcess?.emitWarning(message, {
    code: WARNING,
    detail:
      'It runs on wasm instead, which is slower and keeps order only within a thread. UUIDSMITH_BACKEND=wasm chooses that without a warning.',
  });
}

export function chooseHost(find: () => Search, read: ReadWasm): Host {
  const chosen = chosenBackend();
  if (chosen === 'wasm') return wasmHost(wasmSource(read));
  const search = find();
  if ('binary' in search) return addonHost(search.binary);
  const problem = explain(search);
  if (chosen === 'native') throw problem;
  warnOnce(problem.message);
  return wasmHost(wasmSource(read, problem));
}

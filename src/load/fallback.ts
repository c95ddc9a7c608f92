// Starts the wasm, by choice or for want of the addon.
import type { Host } from '../boundary/host';
import { wasmHost } from '../boundary/wasm';
import { messageOf, quote, UuidError } from '../error';
import { builtin, nodeProcess, unlessWithheld } from '../runtime/node';

/** Why there is no addon. */
export interface Problem {
  platform?: string;
  /** The cause and its remedy, in whole sentences. */
  reason: string;
  cause?: unknown;
}

/** Gives base64, or a module that the runtime has compiled, or `undefined` if none was built. */
type ReadWasm = () => string | WebAssembly.Module | undefined;

export const BUNDLED =
  "It was bundled without the binary. Mark uuidsmith as external to the bundle: in Next.js, with serverExternalPackages: ['uuidsmith'].";

const WARNING = 'UUIDSMITH_WASM_FALLBACK';

export function chosenBackend(): 'native' | 'wasm' | undefined {
  const value = unlessWithheld(() => nodeProcess?.env.UUIDSMITH_BACKEND) || undefined;
  if (value === undefined || value === 'native' || value === 'wasm') return value;
  const message = `UUIDSMITH_BACKEND must be "native" or "wasm", not ${quote(value)}`;
  throw new UuidError('ERR_UUID_BINARY', message);
}

/** V8 withholds WebAssembly meanwhile, and looking for that spares loading `node:v8`. */
export function isBuildingSnapshot(): boolean {
  return (
    typeof WebAssembly === 'undefined' && !!builtin('v8')?.startupSnapshot.isBuildingSnapshot()
  );
}

function compile(read: ReadWasm): WebAssembly.Module {
  if (isBuildingSnapshot()) {
    throw new Error(
      'a startup snapshot cannot hold WebAssembly, so load uuidsmith after the start, in the function given to setDeserializeMainFunction',
    );
  }
  if (typeof WebAssembly === 'undefined') {
    throw new Error('this runtime has no WebAssembly, as under --jitless');
  }
  const wasm = read();
  if (wasm === undefined) {
    throw new Error('this copy was built without it, which takes npm run build:wasm');
  }
  if (typeof wasm !== 'string') return wasm;

  const text = atob(wasm);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Module(bytes);
}

function describe({ platform, reason }: Problem): string {
  const where = platform === undefined ? '' : ` for ${platform}`;
  return `uuidsmith ${PACKAGE_VERSION} has no usable binary${where}. ${reason}`;
}

export function startWasm(read: ReadWasm, problem?: Problem): Host {
  try {
    return wasmHost(compile(read));
  } catch (error) {
    const failure = `uuidsmith cannot start its wasm: ${messageOf(error)}.`;
    const message = problem === undefined ? failure : `${failure}\n${describe(problem)}`;
    throw new UuidError('ERR_UUID_BINARY', message, { cause: problem?.cause ?? error });
  }
}

/** Other copies in this thread see the mark, and so do the workers that it goes on to start. */
function warnOnce(problem: Problem): void {
  const threads = builtin('worker_threads');
  if (threads?.getEnvironmentData(WARNING)) return;
  threads?.setEnvironmentData(WARNING, true);
  nodeProcess?.emitWarning(describe(problem), {
    code: WARNING,
    detail:
      'It runs on wasm instead, which is slower and keeps order only within a thread. UUIDSMITH_BACKEND=wasm chooses that without a warning.',
  });
}

export function fallBack(problem: Problem, read: ReadWasm): Host {
  if (chosenBackend() === 'native') {
    throw new UuidError('ERR_UUID_BINARY', describe(problem), { cause: problem.cause });
  }
  const host = startWasm(read, problem);
  warnOnce(problem);
  return host;
}

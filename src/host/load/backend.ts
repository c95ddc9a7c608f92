// What the process says about the host, before any is loaded.
import { quote, UuidError } from '../../support/error';
import { builtin, environment } from '../../support/runtime/node';

export function chosenBackend(): 'native' | 'wasm' | undefined {
  refuseSnapshot();
  const value = environment('UUIDSMITH_BACKEND');
  if (value === undefined || value === 'native' || value === 'wasm') return value;
  const message = `UUIDSMITH_BACKEND must be "native" or "wasm", not ${quote(value)}`;
  throw new UuidError('ERR_UUID_BINARY', message);
}

/** V8 withholds WebAssembly meanwhile, and looking for that spares loading `node:v8`. */
function refuseSnapshot(): void {
  if (typeof WebAssembly === 'undefined' && builtin('v8')?.startupSnapshot.isBuildingSnapshot()) {
    throw new UuidError(
      'ERR_UUID_BINARY',
      'a startup snapshot can hold neither an addon nor WebAssembly, so load uuidsmith after the start, in the function given to setDeserializeMainFunction',
    );
  }
}

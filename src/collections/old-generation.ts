// What lasts has to fit V8's old generation. V8 tells only the sum of that and the young one, which
// is three semi-spaces, so the parts are worked out from the settings that docs/collections.md lists.
import { builtin, environment, orUndefined } from '../support/runtime/node';

/** Taken at load, since a program may change it for its children. */
const NODE_OPTIONS = environment('NODE_OPTIONS');

/** The last value of a V8 flag. Zero stands for the default. */
function flag(name: string): number | undefined {
  // The script of `node -e` is among these too.
  const given = process.execArgv.filter((argument) => argument.startsWith('-'));
  const flags = [NODE_OPTIONS, ...given].join(' ').replaceAll('_', '-');
  return Number([...flags.matchAll(new RegExp(`-${name}="?(\\d+)`, 'g'))].at(-1)?.[1]) || undefined;
}

/** Left to itself, V8 gives a semi-space no more than a 64th of the memory, up to 64 MiB. */
function defaultSemiSpaceMib(): number {
  const memory = orUndefined(() => [builtin('os')?.totalmem(), process.constrainedMemory?.()]);
  return Math.min(64, ...(memory ?? []).map((bytes) => (bytes || Infinity) / 2 ** 26));
}

/** No more than the old generation has of `total`. Flags beat a worker's `resourceLimits`. */
export function oldGenerationMib(total: number): number {
  const worker = builtin('worker_threads')?.resourceLimits;
  const [old, semi] = [flag('max-old-space-size'), flag('max-semi-space-size')];
  const isSplit = flag('max-heap-size') !== undefined;
  const semiAtMost = semi ?? ((worker?.maxYoungGenerationSizeMb ?? 0) / 3 || defaultSemiSpaceMib());
  const rest = total - 3 * 2 ** Math.ceil(Math.log2(Math.max(semiAtMost, 1)));
  // NODE_OPTIONS may have changed before load, so the flag has to fit the sum.
  if (old !== undefined && old < total && (old >= rest || isSplit)) return old;
  // Given only the sum, V8 keeps about an eighth of it at most for the young generation.
  if (isSplit && semi === undefined) return Math.max(rest, total - Math.max(total / 8, 3));
  // A worker with an `execArgv` of its own does not see the process's flags.
  return Math.min(rest > 0 ? rest : total / 8, worker?.maxOldGenerationSizeMb ?? total);
}

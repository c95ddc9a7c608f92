// The WebAssembly host. See `crate/src/wasm/`.
import { asciiReader } from '../support/runtime/buffer';
import { fillFromKernel } from '../support/runtime/kernel-random';
import { type Fill, noRandomness, webCrypto } from '../support/runtime/web-crypto';
import { At, Fault, MAX_UNITS, SCRATCH_BYTES, Scratch } from './generated';
import type { Status } from './generated-base';
import type { Host } from './host';
import { clocks } from './wasm-clocks';

/** Wasm's memory never shrinks, so larger work gets an instance that is then thrown away. */
const MAX_KEPT_BYTES = 2 ** 20;
/** Sorting takes as much again, and there are 4 GiB in all. */
const MAX_BYTES = 2 ** 30;

interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly __stack_pointer: { value: number };
  scratch(): number;
  units(): number;
  window(length: number): number;
  run(index: number, inputLength: number, outputLength: number): number;
}

/** The clocks and the randomness that an instance borrows. */
interface Borrowed {
  readonly clocks: object;
  readonly fillFromWeb: Fill;
}

class Instance {
  declare units: Uint16Array;
  declare readText: (length: number) => string;
  private readonly exports: Exports;
  private readonly stackTop: number;
  private entropyError: unknown;

  /** `scratch` moves into the instance's memory, with what it holds. */
  constructor(
    readonly module: WebAssembly.Module,
    { clocks, fillFromWeb }: Borrowed,
    readonly scratch: Scratch,
  ) {
    const fillRandom = (start: number, length: number): boolean => {
      try {
        const bytes = this.bytesAt(start, length);
        if (!fillFromKernel(bytes)) fillFromWeb(bytes);
        return true;
      } catch (error) {
        this.entropyError = error;
        return false;
      }
    };
    const { exports } = new WebAssembly.Instance(module, { system: { ...clocks, fillRandom } });
    this.exports = exports as Exports;
    this.stackTop = this.exports.__stack_pointer.value;
    this.bytesAt(this.exports.scratch(), SCRATCH_BYTES).set(scratch.bytes);
    this.attach();
  }

  /** Returns the length of the operation's text, or else 0, or minus its fault. */
  run(index: number, inputLength: number, outputLength: number): number {
    let reply: number;
    try {
      reply = this.exports.run(index, inputLength, outputLength);
    } catch (error) {
      throw this.afterTrap(error);
    }
    if (this.units.length === 0) this.attach();
    if (reply === -Fault.Entropy && this.entropyError !== undefined) throw this.withoutEntropy();
    return reply;
  }

  runBulk(index: number, input: Uint8Array, output: Uint8Array): number {
    const length = input.length + output.length;
    const start = this.exports.window(length);
    if (this.units.length === 0) this.attach();
    if (start === 0) throw new RangeError(`wasm got no memory for ${length} bytes`);
    const window = this.bytesAt(start, length);
    window.set(input);
    window.set(output, input.length);
    const reply = this.run(index, input.length, output.length);
    output.set(this.bytesAt(start + input.length, output.length));
    return reply;
  }

  private bytesAt(start: number, length: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.exports.memory.buffer, start >>> 0, length);
  }

  /** Growing the memory empties every view of it. */
  private attach(): void {
    this.scratch.attach(this.bytesAt(this.exports.scratch(), SCRATCH_BYTES));
    this.units = new Uint16Array(this.exports.memory.buffer, this.exports.units(), MAX_UNITS);
    this.readText = asciiReader(this.scratch.bytes.subarray(At.text));
  }

  /** A panic traps, and so does a JavaScript stack that is full. Neither unwinds wasm's own. */
  private afterTrap(cause: unknown): unknown {
    this.exports.__stack_pointer.value = this.stackTop;
    this.attach();
    const isPanic = cause instanceof WebAssembly.RuntimeError;
    return isPanic ? new Error("a bug in uuidsmith's wasm", { cause }) : cause;
  }

  private withoutEntropy(): Error {
    const cause = this.entropyError;
    this.entropyError = undefined;
    return noRandomness(cause);
  }
}

function statusOf(reply: number): Status {
  return reply < 0 ? -reply : undefined;
}

const fromCodes = String.fromCharCode as (...codes: (number | undefined)[]) => string;

/** One call with every character as an argument is the fastest way to a short string. */
function hyphenatedAt(b: Uint8Array, at: number): string {
  // biome-ignore format: a table
  return fromCodes(
    b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5], b[at + 6], b[at + 7], b[at + 8],
    b[at + 9], b[at + 10], b[at + 11], b[at + 12], b[at + 13], b[at + 14], b[at + 15], b[at + 16], b[at + 17],
    b[at + 18], b[at + 19], b[at + 20], b[at + 21], b[at + 22], b[at + 23], b[at + 24], b[at + 25], b[at + 26],
    b[at + 27], b[at + 28], b[at + 29], b[at + 30], b[at + 31], b[at + 32], b[at + 33], b[at + 34], b[at + 35],
  );
}

/** A source of the wasm, and what to throw when it cannot be compiled or given memory. */
export interface WasmSource {
  compile(): WebAssembly.Module;
  failure(cause: unknown): Error;
}

/** The wasm starts at the first operation. Until then the scratch is in plain memory. */
export function wasmHost(source: WasmSource): Host {
  const borrowed: Borrowed = { clocks: clocks(), fillFromWeb: webCrypto() };
  const scratch = new Scratch(new Uint8Array(SCRATCH_BYTES));
  let started: Instance | undefined;
  const core = (): Instance => started ?? start();

  function start(): Instance {
    try {
      started = new Instance(source.compile(), borrowed, scratch);
      return started;
    } catch (error) {
      throw source.failure(error);
    }
  }

  /** Such work has no state in the core, beside the scratch. */
  function runApart(index: number, input: Uint8Array, output: Uint8Array): number {
    if (input.length + output.length > MAX_BYTES) {
      throw new RangeError(
        `on wasm, a sort takes ${MAX_BYTES / 16} ids at most, and a name or a seed ${MAX_BYTES} bytes`,
      );
    }
    const apart = new Instance(core().module, borrowed, new Scratch(scratch.bytes));
    const reply = apart.runBulk(index, input, output);
    scratch.bytes.set(apart.scratch.bytes);
    return reply;
  }

  return {
    backend: 'wasm',
    scratch,
    system: undefined,
    hasStarted: () => started !== undefined,
    plain: (index) => () => statusOf(core().run(index, 0, 0)),
    readsText: (index) => (text) => {
      const { units } = core();
      const { length } = text;
      if (length > MAX_UNITS) return Fault.Unreadable;
      for (let i = 0; i < length; i++) units[i] = text.charCodeAt(i);
      return statusOf(core().run(index, length, 0));
    },
    givesText: (index) => () => {
      const length = core().run(index, 0, 0);
      if (length === 36) return hyphenatedAt(scratch.bytes, At.text);
      return statusOf(length) ?? core().readText(length);
    },
    bulk: (index) => (input, output) => {
      const isSmall = input.length + output.length <= MAX_KEPT_BYTES;
      return statusOf(
        isSmall ? core().runBulk(index, input, output) : runApart(index, input, output),
      );
    },
  };
}

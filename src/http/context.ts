// Keeps a request's id current in what its connection calls back.
//
// This runs for every request, so all requests share the writers that are put on them. Closures would
// cost a microsecond each time, mostly in Node's own code, which could no longer inline its calls.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import { builtin, nodeProcess } from '../support/runtime/node';
import type { Uuid } from '../value/uuid';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The methods that call back when their bytes have left. */
type Writer = 'write' | 'end' | `write${'Continue' | 'Processing' | 'EarlyHints' | 'Information'}`;

/** Whose an emitter is, and the methods that it had. */
interface Context extends Record<'emit' | Writer, Method> {
  id: Uuid;
  req: object;
  /** Whether other code has an `emit` of its own there, which may ask for the id. */
  isWatched: boolean;
}

const CONTEXT = Symbol('requestId');
const PLAIN_EMIT: unknown = builtin('events')?.prototype.emit;
/** A test's stand-in for a request may be frozen, or be compared afterwards. */
const idsOfNonEmitters = new WeakMap<object, Uuid>();

interface Emitter extends Record<'emit' | Writer, Method> {
  [CONTEXT]: Context;
  /** Node's own table of listeners, which is only read. The public ways to do so make copies. */
  _events?: Record<string, Method | Method[] | undefined>;
}

export const current = new AsyncLocalStorage<Uuid | undefined>();

export function idOf(req: object): Uuid | undefined {
  const context = (req as Partial<Emitter> | null)?.[CONTEXT];
  return context?.req === req ? context?.id : idsOfNonEmitters.get(req);
}

const WRITERS: Record<Writer, Method> = {
  write: writer('write'),
  end: writer('end'),
  writeContinue: writer('writeContinue'),
  writeProcessing: writer('writeProcessing'),
  writeEarlyHints: writer('writeEarlyHints'),
  writeInformation: writer('writeInformation'),
};

/** Events and write callbacks come from the connection, in no request's context or another's. */
export function callBackUnder(id: Uuid, req: object, emitter: object | undefined): void {
  const target = emitter as Emitter | undefined;
  if (!isMethod(target?.emit)) {
    if (target === req) idsOfNonEmitters.set(req, id);
    return;
  }
  if (target[CONTEXT] !== undefined) {
    target[CONTEXT] = { ...target[CONTEXT], id, req };
    return;
  }
  // By name, not in a loop: V8 is several times slower with a key that varies.
  const { emit, write, end, writeContinue, writeProcessing, writeEarlyHints, writeInformation } =
    target;
  const isWatched = emit !== PLAIN_EMIT;
  // biome-ignore format: two lines
  target[CONTEXT] = {
    id, req, isWatched,
    emit, write, end, writeContinue, writeProcessing, writeEarlyHints, writeInformation,
  };
  target.emit = emitUnderId.bind(target);
  if (isMethod(write)) target.write = WRITERS.write;
  if (isMethod(end)) target.end = WRITERS.end;
  if (isMethod(writeContinue)) target.writeContinue = WRITERS.writeContinue;
  if (isMethod(writeProcessing)) target.writeProcessing = WRITERS.writeProcessing;
  if (isMethod(writeEarlyHints)) target.writeEarlyHints = WRITERS.writeEarlyHints;
  if (isMethod(writeInformation)) target.writeInformation = WRITERS.writeInformation;
}

function isMethod(value: unknown): value is Method {
  return typeof value === 'function';
}

function under(id: Uuid | undefined, method: Method): Method {
  return function (...args) {
    return current.run(id, Reflect.apply, method, this, args);
  };
}

function writer(name: Writer): Method {
  return function (...args) {
    const context = (this as Emitter)[CONTEXT];
    for (let i = 0; i < args.length; i++) {
      const arg = args[i];
      if (isMethod(arg)) args[i] = under(context.id, arg);
    }
    return context[name].apply(this, args);
  };
}

/** A change of context is slow, and most events of most requests reach none of the program's code. */
function emitUnderId(this: Emitter, ...args: unknown[]): unknown {
  const { id, emit, isWatched } = this[CONTEXT];
  const event = args[0] as string;
  const events = this._events;
  const listeners = events?.[event];
  // An error also goes to monitors and domains.
  if (events !== undefined && !isWatched && event !== 'error') {
    if (listeners === undefined || (event === 'end' && isCleanUp(listeners))) {
      return emit.apply(this, args);
    }
    if (event === 'finish' && isHandOver(listeners)) {
      return current.run(undefined, Reflect.apply, emit, this, args);
    }
  }
  if (event === 'finish') handOverWithoutId(this as unknown as EventEmitter);
  return current.run(id, Reflect.apply, emit, this, args);
}

/** Node's own listener for a request's 'end'. */
function isCleanUp(listener: Method | Method[]): boolean {
  return (listener as Method).name === 'clearIncoming';
}

/** Node's own listener for a response's 'finish', in older and newer versions. */
function isHandOver(listener: Method | Method[]): boolean {
  const { name } = listener as Method;
  return name === 'onResponseFinish' || name === 'bound resOnFinish';
}

/** Node's listener sends the next pipelined response, which must not inherit this one's id. */
function handOverWithoutId(res: EventEmitter): void {
  const listeners = (res.rawListeners?.('finish') ?? []) as Method[];
  const place = listeners.findIndex(isHandOver);
  // Those before it are put back too, which keeps the order.
  for (let i = place; i >= 0; i--) {
    const listener = listeners[i] as Method;
    res.off('finish', listener);
    res.prependListener('finish', i === place ? under(undefined, listener) : listener);
  }
}

const IS_V8_BEFORE_13 = Number.parseInt(nodeProcess?.versions.v8 ?? '', 10) < 13;
const PASSING = Symbol('passing');

/**
 * Express replaces the prototypes of a request and its response. V8 before 13 then makes a new hidden
 * class for each property that is added, which takes microseconds. A deletion turns an object into a
 * hash table, which has no such cost.
 */
export function readyForProperties(req: object, res: object): void {
  if (!IS_V8_BEFORE_13 || Object.getPrototypeOf(res) === res.constructor?.prototype) return;
  for (const object of [req, res] as { [PASSING]?: true }[]) {
    object[PASSING] = true;
    delete object[PASSING];
  }
}

// Keeps a request's id current in what its connection calls back.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { EventEmitter } from 'node:events';
import { builtin, nodeProcess } from '../support/runtime/node';
import type { Uuid } from '../value/uuid';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The methods that call back when their bytes have left. */
type Writer = 'write' | 'end' | `write${'Continue' | 'Processing' | 'EarlyHints' | 'Information'}`;

interface Emitter extends Record<'emit' | Writer, Method> {
  [CONTEXT]?: Context;
  /** Node's own table of listeners, which is only read. The public ways to do so make copies. */
  _events?: Record<string, Method | Method[] | undefined>;
}

/** Whose an emitter is, and the `emit` that it had. */
interface Context {
  id: Uuid;
  isRequest: boolean;
  emitter: Emitter;
  emit: Method;
}

const CONTEXT = Symbol('requestId');
const PLAIN_EMIT: unknown = builtin('events')?.prototype.emit;
/** Too slow for every request, but a test's stand-in may be frozen, or be compared afterwards. */
const contextsOfStandIns = new WeakMap<object, Context>();

export const current = new AsyncLocalStorage<Uuid | undefined>();

/** Not one that is inherited, or seen through a proxy. */
function contextOf(object: object): Context | undefined {
  const context = (object as Emitter)[CONTEXT];
  return context?.emitter === object ? context : contextsOfStandIns.get(object);
}

export function idOf(req: object): Uuid | undefined {
  const context = contextOf(req);
  return context?.isRequest ? context.id : undefined;
}

export function giveId(id: Uuid, req: object): void {
  attach(id, req as Emitter).isRequest = true;
}

/** Events and write callbacks come from the connection, in no request's context or another's. */
export function callBackUnder(id: Uuid, object: object | undefined): void {
  const emitter = object as Emitter | undefined;
  if (isMethod(emitter?.emit)) attach(id, emitter);
}

function attach(id: Uuid, emitter: Emitter): Context {
  const known = contextOf(emitter);
  if (known !== undefined) {
    known.id = id;
    return known;
  }
  const context = { id, isRequest: false, emitter, emit: emitter.emit };
  try {
    if (isMethod(context.emit)) {
      wrapMethods(emitter, context);
      emitter[CONTEXT] ??= context;
    }
  } catch {
    // It is frozen or sealed. To ask that first would slow every request.
  }
  if (emitter[CONTEXT] !== context) contextsOfStandIns.set(emitter, context);
  return context;
}

function wrapMethods(emitter: Emitter, context: Context): void {
  emitter.emit = emitUnderId.bind(context);
  // By name, not in a loop: V8 is several times slower with a key that varies.
  const { write, end, writeContinue, writeProcessing, writeEarlyHints, writeInformation } = emitter;
  if (isMethod(write)) emitter.write = writer(write, context);
  if (isMethod(end)) emitter.end = writer(end, context);
  if (isMethod(writeContinue)) emitter.writeContinue = writer(writeContinue, context);
  if (isMethod(writeProcessing)) emitter.writeProcessing = writer(writeProcessing, context);
  if (isMethod(writeEarlyHints)) emitter.writeEarlyHints = writer(writeEarlyHints, context);
  if (isMethod(writeInformation)) emitter.writeInformation = writer(writeInformation, context);
}

function isMethod(value: unknown): value is Method {
  return typeof value === 'function';
}

function under(id: Uuid | undefined, method: Method): Method {
  return function (...args) {
    return current.run(id, Reflect.apply, method, this, args);
  };
}

/** It only passes `this` on: some, like the `end` of express-session, are called without one. */
function writer(write: Method, context: Context): Method {
  return function (...args) {
    for (let i = 0; i < args.length; i++) {
      const arg = args[i];
      if (isMethod(arg)) args[i] = under(context.id, arg);
    }
    return write.apply(this, args);
  };
}

/** A change of context is slow, and most events of most requests reach none of the program's code. */
function emitUnderId(this: Context, ...args: unknown[]): unknown {
  const { id, emitter, emit } = this;
  const event = args[0] as string;
  const events = emitter._events;
  const listeners = events?.[event];
  // Other code's own `emit` may ask for the id. An error also goes to monitors and domains.
  if (events !== undefined && emit === PLAIN_EMIT && event !== 'error') {
    if (listeners === undefined || (event === 'end' && isCleanUp(listeners))) {
      return emit.apply(emitter, args);
    }
    if (event === 'finish' && isHandOver(listeners)) {
      return current.run(undefined, Reflect.apply, emit, emitter, args);
    }
  }
  if (event === 'finish') handOverWithoutId(emitter as unknown as EventEmitter);
  return current.run(id, Reflect.apply, emit, emitter, args);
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
    try {
      object[PASSING] = true;
      delete object[PASSING];
    } catch {
      // A stand-in that takes no properties needs no readying.
    }
  }
}

import { stateFiles } from '../boundary/system';
import { checkString } from '../support/check';
import { messageOf, UuidError, wrongType } from '../support/error';
import { builtin } from '../support/runtime/node';

/**
 * Where a generator keeps its state. Both methods are synchronous, and neither may use the
 * generator. `load` is called before each `save`.
 */
export interface StateStore {
  /** What was last saved, or `undefined` the first time. */
  load(): string | undefined;
  /** Returns once `state` would survive a crash, or throws. */
  save(state: string): void;
}

/** Another writer came between a `load` and its `save`. A generator loads again and goes on. */
export class StateConflict extends UuidError {}

const names = new WeakMap<StateStore, string>();

/** What to call a store's contents in a message. */
export function nameOf(store: StateStore): string {
  return names.get(store) ?? 'the saved state';
}

/**
 * A store in the file at `path`, whose folder has to exist. Each save is atomic and durable. Any
 * number of generators, threads and processes on one machine can share the file: they take turns
 * through `<path>.lock`.
 *
 * @example
 * new UuidGenerator({ store: fileStore('uuid-state.json') }).v7().getVersion(); // 7
 */
export function fileStore(path: string): StateStore {
  if (checkString(path, 'path') === '') throw wrongType('path', 'the path of a file', path);
  const { readStateFile, replaceStateFile } = stateFiles();
  const file = builtin('path')?.resolve(path) ?? path;
  const name = `the state file ${JSON.stringify(file)}`;
  /** What the file held when this store last looked. */
  let seen: { text: string | undefined } | undefined;

  function attempt<T>(verb: string, action: () => T): T {
    try {
      return action();
    } catch (cause) {
      const message = `cannot ${verb} ${name}: ${messageOf(cause)}`;
      throw new UuidError('ERR_UUID_STATE', message, { cause });
    }
  }

  function load(): string | undefined {
    seen = { text: attempt('read', () => readStateFile(file) ?? undefined) };
    return seen.text;
  }

  function save(state: string): void {
    const text = checkString(state, 'state').toWellFormed();
    const expected = seen === undefined ? load() : seen.text;
    if (!attempt('write', () => replaceStateFile(file, expected, text))) {
      throw new StateConflict('ERR_UUID_STATE', `${name} has changed since it was loaded`);
    }
    seen = { text };
  }

  const store = { load, save };
  names.set(store, name);
  return store;
}

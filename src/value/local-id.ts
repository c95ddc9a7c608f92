import { checkInteger, MAX_U32 } from '../support/check';
import { Domain } from '../support/types';

/** The local id of a version 2 id: the one given, or the process's own. */
export function localIdFor(domain: Domain, id: unknown): number {
  if (id !== undefined) return checkInteger(id, 'id', 0, MAX_U32);
  if (domain === Domain.Org) throw new TypeError('id must be given for Domain.Org');
  const { process } = globalThis;
  const own = domain === Domain.Person ? process?.getuid?.() : process?.getgid?.();
  if (own === undefined)
    throw new TypeError(
      'id must be given where there is no uid or gid: outside Node, or on Windows',
    );
  return own;
}

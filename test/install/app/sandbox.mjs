// What each call comes to, where something that it needs may be missing.
import * as all from 'uuidsmith';
import * as interop from 'uuidsmith/interop';

const ID = '2ed6657d-e927-568b-95e1-2665a8aea6a2';
const CALLS = {
  v4: () => all.version(all.v4()),
  text: () => all.stringify(all.parse(ID)),
  reseed: () => all.reseed() ?? 'done',
  v5: () => all.v5('www.example.com', all.v5.DNS),
  base64: () => interop.toBase64Url(ID),
  seeded: () => `${new all.UuidGenerator({ seed: 42 }).v4()}`,
};

export function outcomes() {
  const outcomeOf = (call) => {
    try {
      return call();
    } catch (error) {
      return `${error.code}: ${error.message}`;
    }
  };
  const results = Object.entries(CALLS).map(([name, call]) => [name, outcomeOf(call)]);
  // This keeps every export, and so every module, in a bundle.
  globalThis.kept = [all, interop];
  return JSON.stringify(Object.fromEntries(results));
}

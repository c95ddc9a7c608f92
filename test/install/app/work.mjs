// Code that a server and a browser could share: it makes, parses and hashes ids.
import { backend, Uuid, UuidArray, UuidGenerator, UuidSet } from 'uuidsmith';
import { v4, v5 } from 'uuidsmith/compat';
import { fromBase64Url, toBase64Url } from 'uuidsmith/interop';

export function work() {
  const parsed = Uuid.parse('{2ED6657D-E927-568B-95E1-2665A8AEA6A2}');
  return JSON.stringify({
    backend,
    random: [v4(), Uuid.newV4(), ...UuidArray.newV4(3).toStrings()],
    timed: [Uuid.nowV7(), Uuid.nowV7(), Uuid.nowV7()],
    parsed,
    base64: toBase64Url(parsed),
    entriesShareClasses: fromBase64Url(toBase64Url(parsed)) instanceof Uuid,
    v3: Uuid.newV3(Uuid.NAMESPACE_DNS, 'www.example.com'),
    v5: v5('www.example.com', v5.DNS),
    distinct: new UuidSet(UuidArray.newV4(100_000)).size,
    seeded: new UuidGenerator({ seed: 42 }).v4(),
  });
}

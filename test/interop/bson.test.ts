import { Binary, deserialize, serialize, UUID } from 'bson';
import { Uuid } from 'uuidsmith';
import { expect, test } from 'vitest';
import { hex, SAMPLE, unhex } from '../support/helpers';

test('subtype 4 is the RFC layout', () => {
  const id = Uuid.parse(SAMPLE);
  const ours = serialize({ id: new Binary(id.toBuffer(), Binary.SUBTYPE_UUID) });
  expect(ours).toEqual(serialize({ id: new UUID(SAMPLE) }));
  expect(Uuid.from(deserialize(ours).id.value())).toEqual(id);
});

// The bytes are those of MongoDB's UUID specification.
test.each([
  ['java-legacy', '7766554433221100ffeeddccbbaa9988'],
  ['guid', '33221100554477668899aabbccddeeff'],
])('subtype 3 in the %s layout', (layout, stored) => {
  const id = Uuid.parse('00112233-4455-6677-8899-aabbccddeeff');
  const document = `1e000000056964001000000003${stored}00`;
  expect(hex(serialize({ id: new Binary(id.toBuffer(layout), 3) }))).toBe(document);
  expect(Uuid.read(deserialize(unhex(document)).id.value(), 0, layout)).toEqual(id);
});

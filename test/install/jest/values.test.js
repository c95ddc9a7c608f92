const { Uuid } = require('uuidsmith');

test('ids are equal exactly when their bits are', () => {
  const id = Uuid.newV4();
  expect(Uuid.parse(id.toString())).toStrictEqual(id);
  expect(Uuid.newV4()).not.toEqual(id);
});

test("takes Node's Buffer and returns this file's Uint8Array", () => {
  const id = Uuid.fromBytes(Buffer.alloc(16, 0xff));
  expect(id).toEqual(Uuid.max());
  expect(id.asBytes()).toBeInstanceOf(Uint8Array);
  expect(id.toBuffer()).toBeInstanceOf(Buffer);
});

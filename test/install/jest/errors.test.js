// Jest gives each file globals of its own, so an error made outside them fails `instanceof`.
const { Uuid, UuidError } = require('uuidsmith');

test.each([
  [UuidError, () => Uuid.parse('not an id')],
  [UuidError, () => Uuid.parse(Uuid.nil().toString(), { strict: true })],
  [UuidError, () => Uuid.newV4().toV6()],
  [TypeError, () => Uuid.parse(7)],
  [RangeError, () => Uuid.fromU128(-1n)],
  [RangeError, () => Uuid.newV7(-1)],
])('throws a %p', (kind, action) => {
  expect(action).toThrow(kind);
  expect(action).toThrow(Error);
});

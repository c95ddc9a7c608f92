const { setDefaultGenerator, Timestamp, Uuid, UuidGenerator, v1, v6, v7 } = require('uuidsmith');

const FAKED = 4e12;
const millisOf = (id) => Uuid.from(id).getTimestamp().toMillis();

test("only npm uuid's functions follow fake timers by themselves", () => {
  jest.useFakeTimers({ now: FAKED });
  expect([v1(), v6(), v7()].map(millisOf)).toEqual([FAKED, FAKED, FAKED]);
  for (const id of [Uuid.nowV1(), Uuid.nowV6(), Uuid.nowV7()]) {
    expect(millisOf(id)).toBeLessThan(FAKED);
  }
  jest.setSystemTime(1e12);
  expect([v1(), v6(), v7()].map(millisOf)).toEqual([1e12, 1e12, FAKED]);
});

test('a seeded default generator reads the real clock', () => {
  setDefaultGenerator(new UuidGenerator({ seed: 42 }));
  jest.useFakeTimers({ now: FAKED });
  for (const id of [v1(), v6(), v7()]) expect(millisOf(id)).toBeLessThan(FAKED);
});

test("the manual's line makes default ids follow fake timers, but not Timestamp.now()", () => {
  setDefaultGenerator(new UuidGenerator({ clock: () => Date.now(), maxAheadMillis: 0 }));
  jest.useFakeTimers();
  for (const now of [FAKED, 1e12]) {
    jest.setSystemTime(now);
    expect([Uuid.nowV7(), v7()].map(millisOf)).toEqual([now, now]);
    expect(Timestamp.now().toMillis()).not.toBe(now);
  }
});

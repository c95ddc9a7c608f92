const { setDefaultGenerator, Uuid, UuidGenerator } = require('uuidsmith');

test("the manual's line makes default ids follow fake timers", () => {
  setDefaultGenerator(new UuidGenerator({ clock: () => Date.now(), maxAheadMillis: 0 }));
  jest.useFakeTimers();
  for (const now of [2e12, 1e12]) {
    jest.setSystemTime(now);
    expect(Uuid.nowV7().getTimestamp().toMillis()).toBe(now);
  }
});

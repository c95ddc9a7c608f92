const { exports: paths } = require('uuidsmith/package.json');

test.each(Object.keys(paths))('loads %s', (path) => {
  expect(Object.keys(require(`uuidsmith${path.slice(1)}`))).not.toEqual([]);
});

test('two loads share one order', () => {
  const first = require('uuidsmith').Uuid;
  jest.resetModules();
  const second = require('uuidsmith').Uuid;
  expect(second).not.toBe(first);

  const ids = Array.from({ length: 1000 }, (_, i) => String((i % 2 ? first : second).nowV7()));
  expect([...new Set(ids)].sort()).toEqual(ids);
});

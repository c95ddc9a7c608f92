// Withholds randomness as workerd does while a module loads, and then gives it.
const { crypto: webCrypto } = globalThis;
const getRandomValues = webCrypto.getRandomValues.bind(webCrypto);
const gate = { isOpen: false, draws: 0 };
require('node:fs').openSync = () => {
  throw new Error('no kernel');
};
webCrypto.getRandomValues = (bytes) => {
  gate.draws++;
  if (!gate.isOpen) throw new Error('not in global scope');
  return getRandomValues(bytes);
};
const { Uuid, UuidMap, UuidSet } = require('uuidsmith');

const idsFrom = (first, count) =>
  Array.from({ length: count }, (_, i) => Uuid.fromU128(BigInt(first + i)));

/** The most slots in a row that are taken, which is the most that a look-up goes through. */
function longestRun({ table }) {
  let [longest, run] = [0, 0];
  for (const slot of table.slots) {
    run = slot === 0 ? 0 : run + 1;
    longest = Math.max(longest, run);
  }
  return longest;
}

new UuidSet(idsFrom(0, 16)).has(Uuid.max());
const drawsForFew = gate.draws;

const tables = [5, 17, 600, 5000].map((size) => {
  const ids = idsFrom(0, size);
  const map = new UuidMap(ids.map((id, i) => [id, i]));
  const open = map.values();
  open.next();
  map.delete(ids[2]);
  return { ids, map, open };
});
const drawsForMany = gate.draws;

// The stand-in hash is no secret: these keys all fall into a twentieth of an index of 1,024 slots.
const chosen = [];
for (let first = 0; chosen.length < 400; first += 300) {
  const ids = idsFrom(first, 300);
  const { slots } = new UuidSet(ids).table;
  for (const slot of slots.subarray(16, 64)) if (slot !== 0) chosen.push(ids[(slot & 1023) - 1]);
}
const [looked, added] = [new UuidSet(chosen), new UuidSet(chosen)];
const runBefore = longestRun(looked);

gate.isOpen = true;
for (const id of chosen.slice(0, 64)) looked.has(id);
added.add(Uuid.max());

const wrong = tables.flatMap(({ ids, map, open }) => {
  const expected = ids.map((_, i) => (i === 2 ? undefined : i));
  const rest = expected.filter((value) => value > 0);
  const isRight = `${ids.map((id) => map.get(id))} ${[...open]}` === `${expected} ${rest}`;
  return isRight ? [] : [ids.length];
});
const runsAfter = [looked, added].map(longestRun);
console.log(JSON.stringify({ drawsForFew, drawsForMany, wrong, runBefore, runsAfter }));

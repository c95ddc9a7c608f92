// Every way to make an id that needs randomness. Loading this draws none.
const { randomFillSync, randomUUID } = require('node:crypto');
const { Uuid, UuidArray, UuidGenerator, v4 } = require('uuidsmith');
const compat = require('uuidsmith/compat');
const { getRequestId, requestId } = require('uuidsmith/http');

const NOW = 1_645_557_742_000;
const own = new UuidGenerator();
const frozen = new UuidGenerator({ clock: () => NOW });
const unpooled = new UuidGenerator({ pool: false });
const fips = new UuidGenerator({ random: randomFillSync });
let localId = 0;

function idOfRequest(version) {
  const request = {};
  requestId({ version })(request, { setHeader() {} }, () => {});
  return getRequestId(request);
}

/** These follow the setting, `reseed` and the devices. */
exports.defaults = {
  'v4()': v4,
  'v4() into bytes': () => Uuid.fromBytes(v4(undefined, new Uint8Array(16))),
  'compat v1()': compat.v1,
  'compat v6()': compat.v6,
  'compat v7()': compat.v7,
  'compat v1({ msecs })': () => compat.v1({ msecs: NOW }),
  'compat v7({ msecs })': () => compat.v7({ msecs: NOW }),
  'Uuid.newV4': Uuid.newV4,
  'Uuid.nowV1': Uuid.nowV1,
  'Uuid.nowV2': () => Uuid.nowV2(2, localId++),
  'Uuid.nowV6': Uuid.nowV6,
  'Uuid.nowV7': Uuid.nowV7,
  'Uuid.newV6': () => Uuid.newV6(NOW),
  'Uuid.newV7': () => Uuid.newV7(NOW),
  'UuidArray.newV4': () => UuidArray.newV4(3).at(2),
  'UuidArray.nowV1': () => UuidArray.nowV1(3).at(2),
  'UuidArray.nowV6': () => UuidArray.nowV6(3).at(2),
  'UuidArray.nowV7': () => UuidArray.nowV7(3).at(2),
  fillV4: () => UuidArray.view(new Uint8Array(16)).fillV4().at(0),
  'requestId, version 4': () => idOfRequest(4),
  'requestId, version 7': () => idOfRequest(7),
  'generator.v2': () => own.v2(2, localId++),
  'generator.v4': () => own.v4(),
  'generator.v6': () => own.v6(),
  'generator.v7': () => own.v7(),
  'generator.v6 with a frozen clock': () => frozen.v6(),
  'generator.v7 with a frozen clock': () => frozen.v7(),
};

exports.makers = {
  ...exports.defaults,
  'pool: false, v4': () => unpooled.v4(),
  'pool: false, v7': () => unpooled.v7(),
  'random: randomFillSync': () => fips.v4(),
  'crypto.randomUUID()': randomUUID,
};

import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { Uuid, UuidMap, UuidSet } from 'uuidsmith';
import { isVersion, texts } from '../data.mjs';
import { WAYS } from '../servers/middleware.mjs';
import { INPUTS, inputs, perCall } from '../timing.mjs';

const unconnected = new Socket();

/** Both sides make Node's request and response, and neither sends. @param {typeof WAYS[string]} way */
const request = ({ withId, currentId }) =>
  perCall(() => {
    const res = new ServerResponse(new IncomingMessage(unconnected));
    let seen;
    withId(res.req, res, () => {
      seen = currentId();
    });
    return seen && res.getHeader('x-request-id');
  }, isVersion(4));

const fives = inputs((i) => [0, 1, 2, 3, 4].map((step) => texts[(i + step) % INPUTS]));
const fiveIds = fives.map((five) => five.map((text) => Uuid.parse(text)));

/** @type {(size: number) => (collection: { size: number }) => boolean} */
const hasSize = (size) => (collection) => collection.size === size;

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'ns',
  cases: {
    'requestId()': request(WAYS.ours),
    'three lines by hand': request(WAYS.plain),
    'an empty UuidSet': perCall(() => new UuidSet(), hasSize(0)),
    'an empty UuidMap': perCall(() => new UuidMap(), hasSize(0)),
    'an empty Map': perCall(() => new Map(), hasSize(0)),
    'a UuidSet of 5 ids': perCall((i) => new UuidSet(fiveIds[i]), hasSize(5)),
    'a Set of 5 ready strings': perCall((i) => new Set(fives[i]), hasSize(5)),
  },
  rows: [
    { ours: 'requestId()', peer: 'three lines by hand', atLeast: 0.9 },
    { ours: 'an empty UuidSet', peer: 'an empty Map', atLeast: 0.33 },
    { ours: 'an empty UuidMap', peer: 'an empty Map', atLeast: 0.33 },
    { ours: 'a UuidSet of 5 ids', peer: 'a Set of 5 ready strings', atLeast: 0.5 },
  ],
};

import { isQuick, scaled } from '../quick.mjs';
import { start } from '../servers/load.mjs';
import { median } from '../timing.mjs';

/** The requests in a turn, which then takes about as long in each. */
const TURNS = { 'node:http': 500, Express: 150, Fastify: 500 };
const [PAIRS, WARM_TURNS, TIMED_TURNS] = isQuick ? [1, 0, 1] : [3, 20, 40];

/** @param {string} framework */
const namesOf = (framework) => [`requestId() in ${framework}`, `three lines in ${framework}`];

/**
 * A few percent are lost in the machine's drift, so the two servers take short turns, and ours is
 * judged by the median of its ratios to the turn beside it. Processes differ too, so there are several.
 * @param {string} framework
 * @param {number} requests
 */
async function compare(framework, requests) {
  const [ratios, times] = /** @type {number[][]} */ ([[], []]);
  for (let pair = 0; pair < PAIRS; pair++) {
    const servers = await Promise.all(['ours', 'plain'].map((way) => start(framework, way)));
    for (let turn = -WARM_TURNS; turn < TIMED_TURNS; turn++) {
      const micros = [0, 0];
      for (const i of turn % 2 ? [0, 1] : [1, 0])
        micros[i] = await servers[i].time(scaled(requests));
      if (turn < 0) continue;
      ratios.push(micros[0] / micros[1]);
      times.push(micros[1]);
    }
    for (const server of servers) server.stop();
  }
  const [ours, plain] = namesOf(framework);
  return { [ours]: median(times) * median(ratios), [plain]: median(times) };
}

/** @type {import('../suite.mjs').Suite} */
export default {
  unit: 'µs',
  rounds: 1,
  async round() {
    const figures = {};
    for (const each of Object.entries(TURNS)) Object.assign(figures, await compare(...each));
    return figures;
  },
  rows: Object.keys(TURNS)
    .map(namesOf)
    .map(([ours, peer]) => ({ ours, peer, atLeast: 0.97 })),
};

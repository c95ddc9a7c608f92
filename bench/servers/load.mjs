// A client that does so little that the server sets the pace.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { check } from '../check.mjs';
import { isVersion } from '../data.mjs';

const CONNECTIONS = 32;
const REQUEST = Buffer.from('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
const TIME_LIMIT = 120_000;

/** @param {string} response */
const isServed = (response) =>
  /^HTTP\/1.1 200 .*\r\n\r\nserved$/s.test(response) &&
  isVersion(4)(response.match(/\r\nx-request-id: (.*)\r\n/)?.[1]);

/** Starts a server's process, and connects. @param {string} framework @param {string} way */
export async function start(framework, way) {
  const child = fork(new URL('serve.mjs', import.meta.url), [framework, way], {
    timeout: TIME_LIMIT,
  });
  child.on('exit', () => {
    if (!child.killed || sockets.some((socket) => !socket.destroyed))
      throw new Error(`${framework} has stopped`);
  });
  /** @type {import('node:net').Socket[]} */
  const sockets = [];
  const [{ port }] = await once(child, 'message');
  for (let i = 0; i < CONNECTIONS; i++)
    sockets.push(connect({ host: '127.0.0.1', port, noDelay: true }));

  return {
    /** The microseconds for each of `count` requests. A connection has one under way at a time. @param {number} count */
    async time(count) {
      let unsent = count;
      /** @type {(socket: import('node:net').Socket) => Promise<Buffer | undefined>} */
      const keepBusy = (socket) =>
        new Promise((resolve) => {
          /** @param {Buffer} [response] */
          function next(response) {
            if (unsent-- > 0) return void socket.write(REQUEST);
            socket.off('data', next);
            resolve(response);
          }
          socket.on('data', next);
          next();
        });
      const start = performance.now();
      const responses = await Promise.all(sockets.map(keepBusy));
      const elapsed = performance.now() - start;
      check(`${responses[0]}`, isServed);
      return (elapsed * 1000) / count;
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      child.kill();
    },
  };
}

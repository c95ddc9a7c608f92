/// <reference types="node" preserve="true" />
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2';
import { checkChoice, checkFlag, checkOptions, checkString } from '../support/check';
import { wrongType } from '../support/error';
import { Uuid } from '../value/uuid';
import { callBackUnder, current, giveId, idOf, readyForProperties } from './context';

export interface RequestIdOptions {
  /** 4 by default. Version 7 sorts by time, and shows that time to clients. */
  version?: 4 | 7 | undefined;
  /** The header that is set on the response. `x-request-id` by default. */
  header?: string | undefined;
  /** Whether to use an id from that header of the request. Only for a proxy of your own. */
  trustIncoming?: boolean | undefined;
}

type Request = IncomingMessage | Http2ServerRequest;
type Response = ServerResponse | Http2ServerResponse;

/** A token, in the sense of RFC 9110. */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;

/**
 * Middleware for node:http, node:http2, Express and their like. It gives each request an id, sets
 * that on the response, and makes it the current one for `getRequestId`.
 *
 * @example
 * const withId = requestId({ version: 7 });
 * createServer((req, res) => withId(req, res, () => res.end(`${getRequestId()}`)));
 */
export function requestId(
  options?: RequestIdOptions,
): (req: Request, res: Response, next: () => void) => void {
  const { version = 4, header = 'x-request-id', trustIncoming } = checkOptions(options);
  const make = checkChoice(version, 'version', [4, 7]) === 4 ? Uuid.newV4 : Uuid.nowV7;
  const isTrusting = checkFlag(trustIncoming, 'trustIncoming');
  if (!HEADER_NAME.test(checkString(header, 'header'))) {
    throw wrongType('header', 'the name of an HTTP header', header);
  }
  const key = header.toLowerCase();

  return (req, res, next) => {
    let id = idOf(req);
    if (id === undefined) {
      id = (isTrusting ? incomingId(req, key) : undefined) ?? make();
      readyForProperties(req, res);
      giveId(id, req);
      callBackUnder(id, res);
      if (req.httpVersionMajor === 2 && 'stream' in res) callBackUnder(id, res.stream);
    }
    res.setHeader(header, id.toString());
    current.run(id, next);
  };
}

/**
 * The id of `req`, or without it, of the request being served. Throws if `requestId` has not run.
 * @example (req) => console.log(`${getRequestId(req)} ${req.url}`);
 */
export function getRequestId(req?: Request): Uuid {
  const id = req === undefined ? current.getStore() : idOf(req);
  if (id !== undefined) return id;
  if (req !== undefined && Object(req) !== req) throw wrongType('req', 'an IncomingMessage', req);
  const where =
    req === undefined
      ? 'the current request, if there is one'
      : "this request (of a framework's own request object, pass the raw one)";
  throw new Error(`no request id: the requestId() middleware has not run for ${where}`);
}

function incomingId(req: Request, key: string): Uuid | undefined {
  // Node joins most repeated headers, but of some it keeps only the first.
  const sent = req.rawHeaders?.filter((text, i) => i % 2 === 0 && text.toLowerCase() === key);
  return sent?.length > 1 ? undefined : Uuid.tryParse(req.headers[key]);
}

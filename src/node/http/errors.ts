import { STATUS_CODES } from 'node:http';
import { codeOf } from '../cause.js';

/** Thrown when a server takes too long. */
export class TimeoutError extends Error {
  constructor(timeout: number) {
    super(`There was no complete response within ${timeout / 1000} s.`);
  }
}

/** Thrown for a response whose status is not the one that was needed. `more` goes on with the sentence. */
export class StatusError extends Error {
  constructor(
    readonly status: number,
    more = '',
  ) {
    super(`${`The server answered ${status} ${STATUS_CODES[status] ?? ''}`.trim()}${more}.`);
  }
}

/** Thrown for redirects that do not end. */
export class RedirectsError extends Error {
  constructor(most: number) {
    super(`There are more than ${most} redirects.`);
  }
}

/** Whether an error is a server's word that there is nothing at a URL. */
export const isNotFound = (error: unknown): boolean =>
  error instanceof StatusError && [404, 410].includes(error.status);

const CLOSED_EARLY = 'The connection was closed before the response was complete.';
const SENTENCES: Record<string, string> = {
  UND_ERR_SOCKET: CLOSED_EARLY,
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: CLOSED_EARLY,
  UND_ERR_HEADERS_OVERFLOW: 'The headers of the response are too large.',
  ERR_SSL_WRONG_VERSION_NUMBER: 'No secure connection could be made; the server may speak only http.',
};

/** The error of a request, in words for people. */
export function explained(error: unknown, timeout: number): unknown {
  if (!(error instanceof Error)) return error;
  const code = codeOf(error) ?? '';
  if (code === 'UND_ERR_CONNECT_TIMEOUT') return new TimeoutError(timeout);
  if (error.name === 'HTTPParserError') return new Error('The response is not valid HTTP, or is cut off.');
  const proxyStatus = /^Proxy.*\((\d+)\)/.exec(error.message)?.[1];
  if (proxyStatus) return new Error(`The proxy refused the request with status ${proxyStatus}.`);
  if (/CERT|_SIGNATURE$/.test(code))
    return new Error(
      `The certificate is not trusted (${error.message}). NODE_EXTRA_CA_CERTS names your own authority.`,
    );
  return SENTENCES[code] ? new Error(SENTENCES[code]) : error;
}

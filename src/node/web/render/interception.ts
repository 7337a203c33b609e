// Requests are taken from the DevTools protocol, as Playwright's routes see no redirects and no service workers.
import type { CDPSession } from 'playwright-core';
import type { PageRequest, Resource } from './resources.js';

/** A request that the browser holds until it is answered. */
export interface PausedRequest extends PageRequest {
  /** The frame that asks, or the service worker or shared worker. */
  frameId: string;
}

/** Has `answer` answer each request of a session's target. With no answer, the request fails. */
export async function intercept(
  session: CDPSession,
  answer: (request: PausedRequest) => Promise<Resource | undefined>,
): Promise<void> {
  async function settle(requestId: string, request: PausedRequest): Promise<unknown> {
    const resource = await answer(request).catch(() => undefined);
    const fail = (): Promise<unknown> => session.send('Fetch.failRequest', { requestId, errorReason: 'Failed' });
    if (!resource) return fail();
    const { status, headers, cookies = [], body } = resource;
    const responseHeaders = [
      ...Object.entries(headers).map(([name, value]) => ({ name, value })),
      ...cookies.map((value) => ({ name: 'set-cookie', value })),
    ];
    // The browser refuses a status that it does not know, unless there is a phrase.
    const response = { responseCode: status, responsePhrase: 'OK', responseHeaders, body: body.toString('base64') };
    return session.send('Fetch.fulfillRequest', { requestId, ...response }).catch(fail);
  }

  session.on('Fetch.requestPaused', ({ requestId, frameId, resourceType: type, request }) => {
    const { url, urlFragment = '', method, headers, postDataEntries } = request;
    const parts = postDataEntries?.map(({ bytes = '' }) => Buffer.from(bytes, 'base64'));
    settle(requestId, {
      url: url + urlFragment,
      method,
      headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value])),
      body: parts && Buffer.concat(parts),
      type,
      frameId,
      // The page may be gone by the time of the answer.
    }).catch(() => undefined);
  });
  await session.send('Fetch.enable');
}

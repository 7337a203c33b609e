// What a run finds while it fetches or unpacks a source, and no document shows by itself.
import { declareRules } from '../../model/rule.js';

/** The rules about the way that a source came: through redirects, or out of a crawler's archive. */
export const FETCH_RULES = declareRules({
  'redirect-to-no-data': {
    code: 'redirected',
    description: 'A URL leads to another page that holds no schema.org data, such as a login or consent page.',
    needsServer: true,
    example: {
      wrong: '/shop redirects to /login, which has no data.',
      right: '/shop redirects to /shop/, which has data.',
    },
  },
  'truncated-record': {
    code: 'dropped-data',
    description: 'A WARC archive holds only the start of a response, so any data after that is not checked.',
    needsServer: true,
    example: {
      wrong: 'The record of /lamp has `WARC-Truncated: length`.',
      right: 'The record of /lamp holds the whole response.',
    },
  },
  'dump-in-archive': {
    code: 'unread-data',
    description: 'A response in a WARC archive is itself a file of many documents, which is not opened.',
    needsServer: true,
    example: {
      wrong: 'The archive has a record of /products.jsonl.',
      right: 'products.jsonl is checked as a file of its own.',
    },
  },
});

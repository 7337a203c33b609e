import type { Destination } from '../../../rules/run/rule.js';
import { causeOf, codeOf } from '../../cause.js';
import type { Reach } from '../../http/address.js';
import { isServed, type Client, type Response } from '../../http/client.js';
import { isNotFound, StatusError, TimeoutError } from '../../http/errors.js';
import { inTurns } from '../../http/turns.js';
import { peek } from '../../inputs/bytes.js';
import { isAction } from '../crawl/actions.js';
import { measure, type Start } from './image.js';

/** What came of asking for a URL. */
export type Answer = Destination | { unknown: string };

const ACCEPT = 'text/html, image/*, */*;q=0.8';
const AT_ONCE_PER_ORIGIN = 2;
/** A server that has timed out this often is not asked again. */
const MOST_TIMEOUTS = 3;
/** JPEG, PNG, GIF, WebP, AVIF and HEIC, BMP, ICO, TIFF, JPEG XL and SVG, as Latin-1. */
const IMAGE_START =
  // eslint-disable-next-line no-control-regex -- Signatures are bytes.
  /^(?:\xff\xd8\xff|\x89PNG|GIF8|RIFF.{4}WEBP|.{4}ftyp(?:avi|hei|mif)|BM|\0\0\x01\0|II\*|MM\0\*|\xff\n|.{4}JXL |(?:(?!<html).)*?<svg)/is;
const HEAD_LENGTH = 512;
const ACTS = 'A request could change something, such as a cart or a login. --follow-all asks all the same.';
const FETCHED_PAGE = Promise.resolve({ notImage: 'a page' });

/** Browsers go by the bytes of an image, so a wrong media type alone is no fault. */
async function kindOf({ type, body }: Response, measures: boolean): Promise<Answer> {
  const isImage = type.startsWith('image/');
  if (isImage && !measures) return {};
  // A page may begin with a drawing, and is not worth reading far.
  const reading = measures && !/html/.test(type) ? measure(body) : peek(body, (size) => size >= HEAD_LENGTH);
  // The link to an image works, even if its bytes do not come.
  const read = await (isImage ? reading.catch(() => undefined) : reading);
  const { head, image }: Start = read ?? { head: Buffer.alloc(0) };
  const start = head.toString('latin1', 0, HEAD_LENGTH);
  if (isImage || IMAGE_START.test(start)) return { image };
  if (/html/.test(type) || /^\s*<(?:!doctype )?html/i.test(start)) return { notImage: 'a page' };
  return /^$|octet-stream|xml/.test(type) && head.length ? {} : { notImage: head.length ? type : 'an empty file' };
}

interface Server {
  inTurn: ReturnType<typeof inTurns>;
  timeouts: number;
  /** Why it is left alone. */
  refusal?: string;
}

/** Asks whether URLs lead anywhere: each once, few at a time, and no more of a server that has had enough. */
export class Asker {
  private readonly servers = new Map<string, Server>();
  private readonly answers = new Map<string, Promise<Answer>>();
  private readonly inTurn: Server['inTurn'];

  /**
   * @param measures Whether the size and the format of images are wanted.
   * @param followsAll Whether to ask for what looks like an action, too.
   */
  constructor(
    private readonly client: Client,
    concurrency: number,
    private readonly measures: boolean,
    private readonly followsAll: boolean,
  ) {
    this.inTurn = inTurns(concurrency);
  }

  /** Takes note of a page that the run has fetched, so that it is not asked for again. */
  know(address: string): void {
    if (!this.answers.has(address)) this.answers.set(address, FETCHED_PAGE);
  }

  /** The answer for an address. It never rejects. */
  ask(address: string, reach: Reach): Promise<Answer> {
    const known = this.answers.get(address);
    if (known) return known;
    const url = new URL(address);
    const server = this.servers.get(url.origin) ?? { inTurn: inTurns(AT_ONCE_PER_ORIGIN), timeouts: 0 };
    const answer = server.inTurn(() => this.inTurn(() => this.request(url, reach, server)));
    this.servers.set(url.origin, server);
    this.answers.set(address, answer);
    return answer;
  }

  /** It is a GET, since many servers answer HEAD wrongly. No more than the start of the body is read. */
  private async request(url: URL, reach: Reach, server: Server): Promise<Answer> {
    if (server.refusal) return { unknown: server.refusal };
    let response: Response | undefined;
    const refuseAction = (target: URL): void => {
      if (!this.followsAll && isAction(target)) throw new Error(ACTS);
    };
    try {
      refuseAction(url);
      response = await this.client.ask(url, { accept: ACCEPT, reach, onRedirect: refuseAction });
      if (!isServed(response)) throw new StatusError(response.status);
      return await kindOf(response, this.measures);
    } catch (error) {
      const cause = causeOf(error);
      if (response?.status === 429 || (error instanceof TimeoutError && ++server.timeouts >= MOST_TIMEOUTS))
        server.refusal = cause;
      return isNotFound(error) || codeOf(error) === 'ENOTFOUND' ? { broken: cause } : { unknown: cause };
    } finally {
      response?.cancel();
    }
  }
}

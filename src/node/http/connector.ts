// Two corrections to undici, made where it gets its sockets.
import type { Socket } from 'node:net';
import type { buildConnector } from 'undici';
import { codeOf } from '../cause.js';

const INTERIM = /HTTP\/1\.[01] (1\d\d)[^]*?(?:\r?\n\r?\n|$)/gy;
const DIGIT_TWO = 0x32;

/**
 * undici drops a connection at 100 Continue, which a client must accept even unasked, and skips every other interim
 * response. So it is shown 102 in its place: https://www.rfc-editor.org/rfc/rfc9110#section-15.2
 */
function acceptContinue(socket: Socket): void {
  const read = socket.read.bind(socket);
  /** How much had been sent when the last final response began. More means that a new response is due. */
  let answered = 0;
  socket.read = (size) => {
    const chunk: Buffer | null = read(size);
    if (!chunk || socket.bytesWritten === answered) return chunk;
    let end = 0;
    for (const { 0: response, 1: status, index } of chunk.toString('latin1', 0, 4096).matchAll(INTERIM)) {
      if (status === '100') chunk[index + 'HTTP/1.1 10'.length] = DIGIT_TWO;
      end = index + response.length;
    }
    if (end < chunk.length) answered = socket.bytesWritten;
    return chunk;
  };
}

/** A connector with those corrections. */
export function corrected(connect: buildConnector.connector): buildConnector.connector {
  return (options, done) =>
    connect(options, (error, socket) => {
      // undici takes this code for an idle connection that ended, and would connect again at once, without end.
      if (codeOf(error) === 'UND_ERR_SOCKET') return done(new Error('The proxy closed the connection.'), null);
      if (error) return done(error, null);
      acceptContinue(socket);
      done(null, socket);
    });
}

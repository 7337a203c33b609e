// Writes pages as Common Crawl lays them out: a request, a response and a metadata record each, packed one by one.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

/**
 * @param {string} type
 * @param {string} url
 * @param {string | Buffer} block
 * @returns {Buffer}
 */
function record(type, url, block) {
  const head = `WARC/1.0\r\nWARC-Type: ${type}\r\nWARC-Target-URI: ${url}\r\nContent-Length: ${block.length}\r\n\r\n`;
  return gzipSync(Buffer.concat([head, block, '\r\n\r\n'].map((part) => Buffer.from(part))));
}

/**
 * A WARC file with each page of a folder several times. Returns how many pages it has, and their size unpacked.
 * @param {string} folder
 * @param {string} file
 * @param {number} copies
 * @returns {{ pages: number, bytes: number }}
 */
export function crawlFile(folder, file, copies) {
  const pages = readdirSync(folder).map((name) => ({
    url: `https://example.com/${name}`,
    page: readFileSync(join(folder, name)),
  }));
  const records = pages.flatMap(({ url, page }) => [
    record('request', url, 'GET / HTTP/1.1\r\nHost: example.com\r\n\r\n'),
    record('response', url, Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n'), page])),
    record('metadata', url, 'fetchTimeMs: 250\r\n'),
  ]);
  const once = Buffer.concat(records);
  for (let copy = 0; copy < copies; copy++) appendFileSync(file, once);
  return { pages: copies * pages.length, bytes: copies * pages.reduce((sum, { page }) => sum + page.length, 0) };
}

import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves files from memory on loopback, under a folder. Port 0 takes any that is free. */
export async function serveFiles(
  files: Map<string, string>,
  port: number,
  folder = '/',
): Promise<{ server: Server; url: string }> {
  const server = createServer(({ url = '' }, response) => {
    const [path = ''] = url.split('?');
    const name = path.startsWith(folder) ? path.slice(folder.length) || 'index.html' : '';
    response.writeHead(files.has(name) ? 200 : 404, {
      'content-type': `${(files.has(name) && TYPES[extname(name)]) || 'text/plain'}; charset=utf-8`,
      'x-content-type-options': 'nosniff',
    });
    response.end(files.get(name) ?? 'Not found');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}` };
}

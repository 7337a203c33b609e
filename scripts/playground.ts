// Serves the playground on loopback, or with --build writes it to playground/dist.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { buildPlayground } from './playground-build.js';
import { serveFiles } from './playground-server.js';

const USUAL_PORT = 8080;

function write(files: Map<string, string>): void {
  const folder = new URL('../playground/dist/', import.meta.url);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of files) writeFileSync(new URL(name, folder), text);
  console.log('The playground is in playground/dist.');
}

async function serve(files: Map<string, string>, port: string | undefined): Promise<void> {
  const { url } = await (port === undefined
    ? serveFiles(files, USUAL_PORT).catch(() => serveFiles(files, 0))
    : serveFiles(files, Number(port)));
  console.log(`The playground is at ${url} (Ctrl-C stops it).`);
}

try {
  const { values } = parseArgs({ options: { build: { type: 'boolean' }, port: { type: 'string' } } });
  if (!/^\d+$/.test(values.port ?? '0')) throw new Error(`--port takes a number, not "${values.port}".`);
  const files = await buildPlayground();
  if (values.build) write(files);
  else await serve(files, values.port);
} catch (error) {
  const { code, port, message } = error as NodeJS.ErrnoException & { port?: number };
  console.error(code === 'EADDRINUSE' ? `Port ${port} is in use; choose another.` : message);
  process.exitCode = 2;
}

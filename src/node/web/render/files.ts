import { readFile, realpath } from 'node:fs/promises';
import { dirname, extname, join, relative, sep } from 'node:path';
import { isUrl, STDIN } from '../../../report/result.js';
import { sizeLimit, type BatchOptions } from '../../batch-options.js';
import { causeOf } from '../../cause.js';
import { unescaped } from '../../http/urls.js';
import { fileChunks, readUpTo, unpacked } from '../../inputs/bytes.js';
import type { DocumentTask, Task } from '../../task.js';
import { DEFAULT_CONCURRENCY } from '../../web-options.js';
import { inOrder } from '../../in-order.js';
import { htmlOf } from '../page.js';
import type { Renderer } from './renderer.js';
import type { Resource } from './resources.js';

/** Nothing connects to it: requests to this origin are answered from the folder. */
const ORIGIN = 'http://localhost';
const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.html': 'text/html',
  '.wasm': 'application/wasm',
};

/** The file of a URL, as a static host finds it. A page can read nothing outside its folder, and no hidden file. */
async function fileAt(url: URL, folder: string, site: URL): Promise<Resource> {
  const [root, path] = [await realpath(folder), unescaped(url.pathname.replace(site.pathname, '/'))];
  for (const name of url.pathname.startsWith(site.pathname) ? [path, `${path}/index.html`, `${path}.html`] : []) {
    const file = await realpath(join(root, name)).catch(() => undefined);
    if (
      !file?.startsWith(join(root, sep)) ||
      relative(root, file)
        .split(sep)
        .some((step) => step.startsWith('.'))
    )
      continue;
    const body = await readFile(file).catch(() => undefined);
    if (body) return { status: 200, headers: { 'content-type': TYPES[extname(file)] ?? 'text/plain' }, body };
  }
  return { status: 404, headers: {}, body: Buffer.alloc(0) };
}

async function bytesOf({ content }: DocumentTask, batch: BatchOptions): Promise<DocumentTask['content']> {
  if (typeof content !== 'object' || !content || !('path' in content)) return content;
  return readUpTo(await unpacked(fileChunks(content.path)), sizeLimit(batch));
}

async function rendered(task: Task, renderer: Renderer, batch: BatchOptions): Promise<Task> {
  if ('failure' in task || isUrl(task.source) || (task.options.format ?? 'html') !== 'html') return task;
  const { source, folder = dirname(source) } = task;
  const content = await bytesOf(task, batch).catch(() => null);
  const page = { ...task, content };
  if ((await htmlOf(page)) === undefined) return task;
  await renderer.start();
  const site = new URL('.', isUrl(batch.baseIRI ?? '') ? batch.baseIRI : ORIGIN);
  const path = source === STDIN ? '' : relative(folder, source).split(sep).map(encodeURIComponent).join('/');
  const url = new URL(path.replace(/(?<=^|\/)index\.html$/, ''), site);
  // What is piped in may come from anywhere, so it gets no folder.
  const serve = source === STDIN ? undefined : (wanted: URL) => fileAt(wanted, folder, site);
  try {
    return (await renderer.withRendering((each) => each.render(page, { url, reach: 'public', serve }))).task;
  } catch (error) {
    return { source, failure: causeOf(error) };
  }
}

/** The same tasks, with each page among the files as a browser leaves it when its folder is the root of a site. */
export function renderFiles(
  groups: AsyncIterable<Task[]>,
  renderer: Renderer,
  batch: BatchOptions,
): AsyncIterable<Task[]> {
  async function* tasks(): AsyncIterable<Task> {
    for await (const group of groups) yield* group;
  }
  return inOrder(tasks(), batch.concurrency ?? DEFAULT_CONCURRENCY, async (task) => [
    await rendered(task, renderer, batch),
  ]);
}

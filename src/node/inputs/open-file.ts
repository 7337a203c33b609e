import { createReadStream, statSync } from 'node:fs';
import { merged } from '../../model/merged.js';
import { FORMATS, type DocumentOptions, type Format } from '../../model/options.js';
import type { SourceFormat } from '../batch-options.js';
import type { DocumentTask } from '../task.js';
import { fileChunks } from './bytes.js';
import type { Stream } from './content.js';
import { fits, hintOfName, isBrotli, isVague, type Hint } from './file-names.js';
import type { FileEntry } from './files.js';

const isOneDocument = (format: Hint | undefined): format is Format =>
  format !== 'nquads' && FORMATS.includes(format as Format);

async function isLeftOut(path: string, hint: Hint | undefined, wanted: SourceFormat | undefined): Promise<boolean> {
  if (!fits(hint, wanted)) return true;
  if (hint && !isBrotli(path)) return false;
  const { isCopy, isWorthReading } = await import('./found.js');
  return hint ? isCopy(path) : !isWorthReading(path);
}

/**
 * A file as a task, where its name is enough and any thread can read it; or else as a stream. Undefined for a file of a
 * folder that is left out unread.
 */
export async function openFile(
  { path, folder, found }: FileEntry,
  given: DocumentOptions,
  wanted: SourceFormat | undefined,
): Promise<DocumentTask | Stream | undefined> {
  const hint = hintOfName(path);
  if (found && (await isLeftOut(path, hint, wanted))) return undefined;
  const stats = statSync(path);
  const options = { ...given };
  if (/\.(?:gz|br)$/i.test(path)) options.fixes = false;
  if (/\.xhtml(?:\.gz|\.br)?$/i.test(path)) options.xhtml = true;
  const format = wanted ?? hint;
  if (stats.isFile() && isOneDocument(format) && !(found && isVague(hint)) && !isBrotli(path))
    return {
      source: path,
      options: merged(options, { format }),
      content: { path },
      size: stats.size,
      folder,
    };
  const bytes = stats.isFile() ? fileChunks(path) : createReadStream(path);
  const chunks = isBrotli(path) ? (await import('./decompress.js')).decompress(bytes, 'br') : bytes;
  return { source: path, options, chunks, hint, found, folder };
}

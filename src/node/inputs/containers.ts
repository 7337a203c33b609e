// Whether an archive or a compressed file that is not opened plainly holds structured data.
import { constants, inflateRawSync } from 'node:zlib';
import { namesSchema } from '../../read/signs.js';
import { peek, type Chunks } from './bytes.js';
import { hintOfName, isVague } from './file-names.js';

/** How far into a container, and into each file of a ZIP archive, markup is looked for. */
const LOOK = 8 * 1024 * 1024;
const LOOK_INTO_ENTRY = 64 * 1024;
const MOST_ENTRIES = 500;

/** The start of each deflated file of a ZIP archive: https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, 4.3.7. */
function* zipEntries(bytes: Buffer): Iterable<Buffer> {
  for (let at = 0, count = 0; at >= 0 && count < MOST_ENTRIES; at = bytes.indexOf('PK\x03\x04', at + 1), count++) {
    try {
      const start = at + 30 + bytes.readUInt16LE(at + 26) + bytes.readUInt16LE(at + 28);
      yield inflateRawSync(bytes.subarray(start, start + LOOK_INTO_ENTRY), {
        finishFlush: constants.Z_SYNC_FLUSH,
        maxOutputLength: LOOK,
      });
    } catch {
      // The file is stored as it is, or the signature was there by chance.
    }
  }
}

/** Whether the name of a container, as in `dump.nq.bz2`, or what can be seen of its files shows structured data. */
export async function holdsData(source: string, chunks: Chunks): Promise<boolean> {
  const { head, close } = await peek(chunks, (size) => size >= LOOK);
  await close();
  // Without its zero bytes, markup in UTF-16 is ASCII.
  const hasMarkup = (bytes: Buffer): boolean => namesSchema(bytes.toString('latin1').replace(/\0+/g, ''));
  const isNamedAsData = [source, source.replace(/\.\w+$/, '')].some((name) => !isVague(hintOfName(name)));
  if (isNamedAsData || /\.wacz$/i.test(source) || hasMarkup(head)) return true;
  if (head.toString('latin1', 0, 2) === 'PK') for (const entry of zipEntries(head)) if (hasMarkup(entry)) return true;
  return false;
}

import type { ImageFile } from '../../../rules/run/rule.js';
import { peek, type Chunks } from '../../inputs/bytes.js';

/** A JPEG tells its size after its metadata, in which a colour profile alone may have half a megabyte. */
const MOST_BYTES = 1024 * 1024;
/** Past this many chunks, the bytes are looked at only when they have doubled, so that a trickle takes linear time. */
const EAGER_TRIES = 32;
/** No format needs fewer. With less, a reader could take the missing bytes of a size for zeros. */
const FEWEST_BYTES = 32;
/** The formats whose size may lie far into the file: JPEG, TIFF, and the boxes of AVIF and HEIC. */
const LATE_SIZE = /^(?:\xff\xd8|II\*|MM.\*|.{4}ftyp)/s;
const EARLY_BYTES = 4096;

const NAMES: Readonly<Record<string, string>> = { jpg: 'JPEG', webp: 'WebP' };

/** The first bytes of a response, and the image that they begin. */
export interface Start {
  head: Buffer;
  image?: ImageFile;
}

/** Reads a response no further than to the size of its image. */
export async function measure(body: Chunks): Promise<Start> {
  const { imageMeta } = await import('image-meta');
  function imageOf(bytes: Buffer): ImageFile | undefined {
    try {
      const { type = '', width, height, orientation = 1 } = imageMeta(bytes);
      const format = NAMES[type] ?? type.toUpperCase();
      // A drawing scales to any size. Exif's orientations from 5 on turn the picture by a quarter.
      if (type === 'svg' || !height) return { format };
      return { format, size: orientation > 4 ? { width: height, height: width } : { width, height } };
    } catch {
      // It is no image, or its size has not come yet.
      return undefined;
    }
  }
  const chunks: Uint8Array[] = [];
  let tried = 0;
  const { head } = await peek(body, (size, chunk) => {
    chunks.push(chunk);
    if (size >= MOST_BYTES) return true;
    if (size < FEWEST_BYTES || (chunks.length > EAGER_TRIES && size < 2 * tried)) return false;
    tried = size;
    const bytes = Buffer.concat(chunks);
    const mayYetTell = size < EARLY_BYTES || LATE_SIZE.test(bytes.toString('latin1', 0, 8));
    return imageOf(bytes) !== undefined || !mayYetTell;
  });
  return { head, image: imageOf(head) };
}

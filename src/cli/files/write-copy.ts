import { closeSync, fsyncSync, openSync, readSync, writeFileSync } from 'node:fs';

/** Writes all of an open file to a path, and waits until it is on the disk. `mode` is for a file that is new. */
export function writeCopy(from: number, path: string, flags: 'w' | 'wx', mode?: number): void {
  const to = openSync(path, flags, mode);
  try {
    const buffer = Buffer.allocUnsafe(1 << 18);
    for (let at = 0, length; (length = readSync(from, buffer, 0, buffer.length, at)); at += length)
      writeFileSync(to, buffer.subarray(0, length));
    fsyncSync(to);
  } finally {
    closeSync(to);
  }
}

import { accessSync, closeSync, constants, fstatSync, mkdirSync, openSync, realpathSync, renameSync } from 'node:fs';
import { rmSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { causeOf } from '../../node/cause.js';
import { OptionError } from '../../model/options.js';
import { writeAll } from '../standard-streams.js';
import { copyAccess } from './copy-access.js';
import { writeCopy } from './write-copy.js';

function statsOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/**
 * New content for a file, which takes its place in one step, or not at all. Until then it lies in a file that has no
 * name, so that nothing is left behind however the process ends.
 */
export class Replacement {
  private readonly existing: BigIntStats | undefined;
  /** Where a symbolic link leads, so that the link stays one. */
  private readonly target: string;
  /** Undefined for a device or a pipe, which is written to directly. */
  private readonly temporary: string | undefined;
  private descriptor: number | undefined;
  private clash: OptionError | undefined;

  /** `flag` is the option that names the file. */
  constructor(
    private readonly path: string,
    private readonly flag: string,
  ) {
    this.existing = statsOf(path);
    const isSpecial = this.existing && (!this.existing.isFile() || /^\/dev\/(?:std|fd\/)/.test(path));
    this.target = this.existing && !isSpecial ? realpathSync(path) : resolve(path);
    // The dot keeps it out of a folder that is being checked.
    const name = `.${basename(this.target).slice(0, 64)}.${Math.random().toString(36).slice(2)}.tmp`;
    this.temporary = isSpecial ? undefined : join(dirname(this.target), name);
  }

  /** Notes a file or descriptor that the run reads. If it is the file to replace, `check` and all writing fail. */
  spare(file: string | number): void {
    const { existing } = this;
    const stats = existing && this.temporary ? statsOf(file) : undefined;
    const isSame = stats
      ? stats.ino === existing?.ino && stats.dev === existing.dev
      : resolve(String(file)) === this.target;
    if (isSame && this.temporary)
      this.clash ??= new OptionError(
        `${this.flag} would overwrite ${this.path}, which this run reads. Name another file.`,
      );
  }

  /** Throws if the file must not or cannot be written. */
  check(): void {
    this.write('');
  }

  write(content: string | Uint8Array): void {
    if (this.clash) throw this.clash;
    this.attempt(() => writeAll((this.descriptor ??= this.open()), content));
  }

  /** Puts the new content in place, if it is still wanted at the last moment. Returns whether it did. */
  commit(isWanted = (): boolean => true): boolean {
    this.check();
    const { descriptor, temporary, target, existing } = this;
    if (descriptor === undefined || !temporary) return true;
    try {
      return this.attempt(() => {
        // Until it has the old file's permissions, the copy is for its owner alone.
        writeCopy(descriptor, temporary, 'wx', existing && 0o600);
        const canStandIn = !existing || (existing.nlink < 2 && copyAccess(target, temporary));
        if (!isWanted()) return false;
        if (canStandIn) renameSync(temporary, target);
        else this.overwrite(descriptor, temporary);
        return true;
      });
    } finally {
      this.close();
    }
  }

  /**
   * For a file that a new one cannot stand in for, since it has other hard links, or an owner or permissions that we
   * cannot give. The copy stays until the old file has been filled anew.
   */
  private overwrite(descriptor: number, copy: string): void {
    const kept = `${copy}.new`;
    renameSync(copy, kept);
    try {
      writeCopy(descriptor, this.target, 'w');
    } catch (error) {
      throw new Error(`${causeOf(error)} Its new content is in ${kept}.`, { cause: error });
    }
    rmSync(kept);
  }

  /** Drops whatever was not committed. */
  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    if (this.temporary && statsOf(this.temporary)) rmSync(this.temporary);
  }

  private open(): number {
    if (!this.temporary) return openSync(this.path, 'a');
    if (this.existing) accessSync(this.target, constants.W_OK);
    else mkdirSync(dirname(this.target), { recursive: true });
    // Some file systems keep the name until the file is closed, so the copy takes another.
    const descriptor = openSync(`${this.temporary}~`, 'wx+', 0o600);
    rmSync(`${this.temporary}~`);
    return descriptor;
  }

  private attempt<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      throw new Error(`Cannot write ${this.path}: ${causeOf(error)}`, { cause: error });
    }
  }
}

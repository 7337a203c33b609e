// A file or folder may bear the name of a command. A command line that checked it before the command was there
// still does, unless something follows that only the command takes.
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandName } from './command-names.js';
import { FLAGS } from './flags/index.js';

/** The commands that never stood for a file. */
const RESERVED: CommandName[] = ['validate', 'normalize', 'export'];

/** Whether a file, or one in a folder, begins as a line of `--format jsonl` does. */
function holdsResults(path: string, depth = 0): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return depth === 0 && readdirSync(path).some((name) => holdsResults(join(path, name), 1));
  if (!stats?.isFile()) return path === '-';
  const file = openSync(path, 'r');
  const head = Buffer.alloc(40);
  readSync(file, head);
  closeSync(file);
  return /^\{(?:"version":\d+,)?"source":/.test(head.toString());
}

/** What only a command takes as its input. */
const OWN_INPUTS: Partial<Record<string, (word: string) => boolean>> = {
  report: (word) => holdsResults(word),
  compare: (word) => word !== '-' && holdsResults(word, 1),
  explain: (word) => /^(?:https?:\/\/schema\.org\/|[\w:-]+$)/.test(word) && !existsSync(word),
};

/** Whether the name of a command, with these inputs and flags after it, stands for a file or folder to check. */
export function namesFile(command: CommandName, inputs: string[], flags: string[]): boolean {
  if (RESERVED.includes(command) || !existsSync(command) || flags.includes('help')) return false;
  const isForChecking = (name: string): boolean =>
    FLAGS.some((flag) => flag.name === name && flag.commands.includes('validate'));
  return flags.every(isForChecking) && !inputs.some((word) => OWN_INPUTS[command]?.(word));
}

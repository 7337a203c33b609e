import { toggle } from '../kinds.js';
import { group, stored } from './flag.js';

/** Whether the inputs are fixed, and how boldly. */
export interface FixesSettings {
  fix?: boolean;
  unsafeFixes?: boolean;
  diff?: boolean;
}

/** The flags of those settings. */
// prettier-ignore
export const FIXES_FLAGS = group<FixesSettings>('Fixes', ['validate'])([
  ['--fix', 'fix', toggle, 'make the safe fixes in the files, and report what is left'],
  ['--unsafe-fixes', 'unsafeFixes', toggle, 'also make the fixes that are likely guesses', { stored }],
  ['--diff', 'diff', toggle, 'show the fixes as a diff, and change no file'],
]);

import { COMMANDS } from '../command-names.js';
import { text, toggle } from '../kinds.js';
import { group, path, stored } from './flag.js';

/** The files of a project, and the command's own flags. */
export interface ProjectSettings {
  baseline?: string;
  updateBaseline?: boolean;
  acceptRepeats?: boolean;
  config?: string;
  noConfig?: boolean;
  help?: boolean;
  version?: boolean;
}

/** The flags of those settings. */
// prettier-ignore
export const PROJECT_FLAGS = group<ProjectSettings>('Project', COMMANDS)([
  ['--baseline FILE', 'baseline', text, 'accept the findings that this file lists', { stored, path, commands: ['validate'] }],
  ['--update-baseline', 'updateBaseline', toggle, 'write the findings of this run to the baseline', { commands: ['validate'] }],
  ['--accept-repeats', 'acceptRepeats', toggle, "also accept, in a new source, its neighbours' known faults", { stored, commands: ['validate'] }],
  ['-c, --config FILE', 'config', text, 'the configuration (default: the nearest sdo-validate.config.json)'],
  ['--no-config', 'noConfig', toggle, 'read no configuration'],
  ['-h, --help', 'help', toggle, 'show this help'],
  ['-v, --version', 'version', toggle, 'show the version'],
]);

import { execFile } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bin, name } from '../../package.json';

/** The command of the package that is installed nearest to a folder. Packages that link to one install share it. */
export function findInstall(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const command = join(folder, 'node_modules', name, bin['sdo-validate']);
    if (existsSync(command)) return realpathSync(command);
    if (dirname(folder) === folder) return undefined;
  }
}

/** Whether a command starts and has a language server. One from before the server refuses `--stdio`. */
export function canServe(command: string): Promise<boolean> {
  // In the editor, the running program is Electron.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  return new Promise((resolve) =>
    execFile(process.execPath, [command, 'lsp', '--stdio', '--help'], { env, timeout: 60_000 }, (error) =>
      resolve(!error),
    ),
  );
}

import { version } from '../../package.json';
import { causeOf, codeOf } from '../node/cause.js';
import { withoutCredentials } from '../node/http/urls.js';
import { OptionError } from '../model/options.js';
import { printable } from '../report/printable.js';
import { parseArguments } from './arguments/parse.js';
import type { CommandName, Invocation } from './arguments/settings.js';
import { validateCommand } from './commands/validate.js';
import { EXIT, Interruption } from './exit-status.js';
import { findConfiguration } from './files/find-configuration.js';
import type { Terminal } from './terminal.js';

type Command = (invocation: Invocation, terminal: Terminal) => Promise<number>;

const COMMANDS: Record<CommandName, Command> = {
  validate: async (invocation, terminal) =>
    invocation.settings.fix || invocation.settings.diff
      ? (await import('./commands/fix/index.js')).fixCommand(invocation, terminal)
      : validateCommand(invocation, terminal),
  normalize: async (...given) => (await import('./commands/normalize.js')).normalizeCommand(...given),
  export: async (...given) => (await import('./commands/export.js')).exportCommand(...given),
  report: async (...given) => (await import('./commands/report.js')).reportCommand(...given),
  explain: async (...given) => (await import('./commands/explain.js')).explainCommand(...given),
  inspect: async (...given) => (await import('./commands/inspect.js')).inspectCommand(...given),
  compare: async (...given) => (await import('./commands/compare.js')).compareCommand(...given),
  lsp: async (...given) => (await import('./commands/lsp.js')).lspCommand(...given),
};

async function withConfiguration({ command, inputs, settings: flags }: Invocation): Promise<Invocation> {
  const config = flags.noConfig ? undefined : (flags.config ?? findConfiguration());
  const settings = config ? await (await import('./files/configuration.js')).configured(config, flags) : flags;
  // A project's profiles say what to check, while `export --profile` asks for another file.
  if (command === 'export') settings.profiles = flags.profiles;
  return { command, inputs, settings };
}

async function dispatch(args: string[], terminal: Terminal): Promise<number> {
  const { command, inputs, settings: flags } = parseArguments(args);
  if (flags.help || flags.version) {
    terminal.out.write(flags.help ? (await import('./arguments/help.js')).helpFor(command) : `${version}\n`);
    return EXIT.ok;
  }
  // The server finds a configuration for each document.
  if (command === 'lsp') return COMMANDS.lsp({ command, inputs, settings: flags }, terminal);
  if (command !== 'export' && command !== 'explain' && command !== 'compare' && !inputs.length) {
    if (!(await terminal.hasInput()))
      throw new OptionError(
        'There is no input. Name a file, a folder, a glob, a URL or "-", or see sdo-validate --help.',
      );
    inputs.push('-');
  }
  const invocation = { command, inputs, settings: flags };
  try {
    return await COMMANDS[command](await withConfiguration(invocation), terminal);
  } catch (error) {
    if (error instanceof OptionError && command === 'validate' && flags.output && !flags.diff) {
      const { replaceStaleReport } = await import('./commands/refused.js');
      // The first cause is the one to tell.
      await replaceStaleReport(invocation, terminal, sentenceOf(error)).catch(() => undefined);
    }
    throw error;
  }
}

function sentenceOf(error: unknown): string {
  if ((error as NodeJS.ErrnoException).syscall === 'write') return `Cannot write the output: ${causeOf(error)}`;
  // A refusal may quote a URL as it was given.
  return (error instanceof Error ? error.message : String(error)).replace(/\w+:\/\/\S+/g, withoutCredentials);
}

/** Runs a command line, and resolves to its exit status. It never rejects. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    if (codeOf(error) === 'EPIPE') return EXIT.SIGPIPE;
    try {
      // A refusal may list its reasons.
      terminal.err.write(`sdo-validate: ${sentenceOf(error).split('\n- ').map(printable).join('\n- ')}\n`);
    } catch {
      // With standard error closed, the status is all that can be said.
    }
    return error instanceof Interruption ? EXIT[error.signal] : EXIT.trouble;
  }
}

import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { listOf, quote } from '../../model/phrases.js';
import { OptionError } from '../../model/options.js';
import { FLAGS, type Flag } from './flags/index.js';
import { toggle } from './kinds.js';
import { namesFile } from './command-or-file.js';
import { COMMANDS, type CommandName, type Invocation } from './settings.js';
import { unknownName } from './unknown-name.js';
import { checkKey, checkValue } from './values.js';

function flagOf(name: string, written: string, command: CommandName): Flag {
  const named = FLAGS.filter((flag) => flag.name === name);
  const flag = named.find(({ commands }) => commands.includes(command));
  if (flag) return flag;
  const own = FLAGS.filter(({ commands }) => commands.includes(command)).map((each) => `--${each.name}`);
  const seeHelp = `See sdo-validate ${command === 'validate' ? '' : `${command} `}--help.`;
  if (!named.length) throw new OptionError(unknownName(`There is no option ${written}.`, written, own, seeHelp));
  const owners = listOf(
    named.flatMap(({ commands }) => commands),
    'and',
  );
  const advice = name === 'format' ? 'Use --to.' : name === 'to' ? 'Use --format.' : seeHelp;
  throw new OptionError(`${written} is an option of ${owners}, not of ${command}. ${advice}`);
}

function valueOf({ kind }: Flag, written: string, label: string): unknown {
  const value = kind.parse(written);
  checkValue(kind, value, label, written);
  return value;
}

/** The setting after one more use of its flag. */
function settingAfter(earlier: unknown, flag: Flag, written: string): unknown {
  const label = `--${flag.name}`;
  if (flag.list) {
    // Paths and patterns may hold commas; names never do.
    const items = flag.usage.endsWith('NAME') && !existsSync(written) ? written.split(/ *, */) : [written];
    return [...((earlier ?? []) as unknown[]), ...items.map((item) => valueOf(flag, item, label))];
  }
  if (!flag.keys) return valueOf(flag, written, label);
  // The URL of a context may have a query.
  const at = flag.separator ? written.indexOf(flag.separator) : written.lastIndexOf('=');
  const form = flag.usage.replace(/^.*?--\S+ /, '');
  if (at < 1) throw new OptionError(`${label} takes ${form}${flag.separator ? '' : `, not ${quote(written)}`}.`);
  const key = written.slice(0, at).trim();
  const value = written.slice(at + 1).trim();
  checkKey(flag, key, label);
  return { ...(earlier as object), [key]: valueOf(flag, value, `${label} ${key}`) };
}

/** Reads a command line. It throws an OptionError for one that makes no sense. */
export function parseArguments(args: string[]): Invocation {
  const options = Object.fromEntries(
    FLAGS.map(({ name, short, kind }) => [
      name,
      { type: kind === toggle ? 'boolean' : 'string', ...(short && { short }) } as const,
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const first = tokens.find(({ kind }) => kind !== 'option');
  const word = COMMANDS.find((name) => first?.kind === 'positional' && first.value === name);
  const flags = tokens.flatMap((token) => (token.kind === 'option' ? token.name : []));
  const named = word && !namesFile(word, positionals.slice(1), flags) ? word : undefined;
  const command = named ?? 'validate';
  const settings: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const flag = flagOf(name, rawName, command);
    if (flag.kind === toggle) {
      if (value !== undefined) throw new OptionError(`${rawName} takes no value.`);
      settings[flag.setting] = true;
    } else if (value === undefined || (!inlineValue && /^-\D/.test(value))) {
      throw new OptionError(`${rawName} needs a value: ${flag.usage.replace(/^-\w, /, '')}.`);
    } else settings[flag.setting] = settingAfter(settings[flag.setting], flag, value);
  }
  return { command, inputs: positionals.slice(named ? 1 : 0), settings };
}

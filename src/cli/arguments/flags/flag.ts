import type { CommandName } from '../command-names.js';
import type { Kind } from '../kinds.js';

/** One flag. The parser, the help and the configuration file all follow these entries. */
export interface Flag {
  /** As the help shows it: `-o, --output FILE`. */
  usage: string;
  name: string;
  short: string | undefined;
  setting: string;
  /** The kind of the value, or of each value in a list or a table. */
  kind: Kind;
  help: string;
  group: string;
  commands: readonly CommandName[];
  /** The flag can be repeated, and fills a list. */
  list?: true;
  /** The flag takes `KEY=VALUE`, can be repeated, and fills a table. Its keys are these words, or of this kind. */
  keys?: readonly string[] | Kind;
  /** Stands between key and value in place of `=`. Such a value may be a secret, so no message quotes it. */
  separator?: string;
  /** The configuration file can hold the setting. */
  stored?: true;
  /** The value is the path of a file. */
  path?: true;
}

type Row<Settings> = [
  usage: string,
  setting: keyof Settings & string,
  kind: Kind,
  help: string,
  traits?: Partial<Flag>,
];

/** Names the settings that some rows leave without a flag, in the type checker's complaint. */
type Covering<Settings, Covered> = keyof Settings extends Covered
  ? unknown
  : { lacks: Exclude<keyof Settings, Covered> };

/** The flags under one title of the help. Each of the settings must have a row. */
export function group<Settings>(
  title: string,
  commands: readonly CommandName[],
): <const Rows extends Row<Settings>[]>(rows: Rows & Covering<Settings, Rows[number][1]>) => Flag[] {
  return (rows) =>
    rows.map(([usage, setting, kind, help, traits]) => {
      const [, short, name = ''] = /^(?:-(\w), )?--(\S+)/.exec(usage) ?? [];
      return { usage, name, short, setting, kind, help, group: title, commands, ...traits };
    });
}

// Traits of a flag, to write as shorthand.
export const stored = true;
export const list = true;
export const path = true;

import { FLAGS, type Flag } from './flags/index.js';
import type { CommandName } from './settings.js';

const WIDTH = 80;
const COLUMN = 28;

const EXIT_STATUS = `Exit status:
  0  no errors
  1  errors, or more warnings than --max-warnings
  2  a bad option, an unreadable source, or no input
`;

const TEXTS: Record<CommandName, { head: string; foot: string }> = {
  validate: {
    head: `Usage: sdo-validate [options] <file | folder | glob | URL | ->...
       sdo-validate normalize [options] <input>...
       sdo-validate export [options]
       sdo-validate explain [options] <name>
       sdo-validate inspect [options] <input>...
       sdo-validate compare [options] <old> <new>
       sdo-validate lsp [options]
       sdo-validate report [options] <results>...

Checks schema.org structured data in JSON-LD, HTML (with Microdata and RDFa),
Markdown, Turtle and other forms of RDF. "-" is standard input. Each command
has its own --help.

Examples:
  sdo-validate page.html
  sdo-validate --profile google --format summary public/
  sdo-validate --crawl --output report.html https://example.com/
  sdo-validate --fix public/
  sdo-validate explain Recipe
`,
    foot: EXIT_STATUS,
  },
  normalize: {
    head: `Usage: sdo-validate normalize [options] <file | folder | glob | URL | ->...

Writes the data of the inputs as one graph in one predictable form. Findings go
to standard error.

Example:
  sdo-validate normalize --to turtle page.html
`,
    foot: EXIT_STATUS,
  },
  export: {
    head: `Usage: sdo-validate export [options]

Writes the checks as SHACL shapes, JSON Schema or TypeScript declarations.

Examples:
  sdo-validate export --output shapes.ttl
  sdo-validate export --class Recipe --namespace https
  sdo-validate export --to typescript
`,
    foot: '',
  },
  report: {
    head: `Usage: sdo-validate report [options] <file | folder | ->...

Makes any report from results that --format jsonl has stored, and exits as
their run did. A folder stands for the files in it.

Example:
  sdo-validate report parts/ --output report.html
`,
    foot: EXIT_STATUS,
  },
  explain: {
    head: `Usage: sdo-validate explain [options] <term | feature | rule | code>

Says what a term means, what a feature asks for, or what a finding means.

Examples:
  sdo-validate explain Recipe --profile google
  sdo-validate explain availability
  sdo-validate explain shippingDetails --profile google
  sdo-validate explain unknown-term
`,
    foot: '',
  },
  inspect: {
    head: `Usage: sdo-validate inspect [options] <file | folder | glob | URL | ->...

Shows the things that the inputs describe as a tree, as they were written, with
the findings in place.

Example:
  sdo-validate inspect page.html
`,
    foot: EXIT_STATUS,
  },
  compare: {
    head: `Usage: sdo-validate compare [options] <old> <new>

Says what changed in the structured data between two versions of a site. Each is
a folder, a URL, a sitemap, or results that were stored with --keep-data.

Examples:
  sdo-validate compare --profile google old/ public/
  sdo-validate compare --crawl https://example.com/ public/
`,
    foot: `Exit status:
  0  no regression
  1  a regression, or more warnings than --max-warnings
  2  a bad option, a side that was not read whole, or no page in common
`,
  },
  lsp: {
    head: `Usage: sdo-validate lsp [options]

The language server, on standard input and output. An editor starts it, and gets
findings, fixes, completion and hover. Each file is checked with the
configuration that is nearest to it.
`,
    foot: '',
  },
};

function entry({ usage, help, list, keys }: Flag): string {
  const text = list || keys ? `${help} (repeatable)` : help;
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, 'g')) ?? [];
  const name = usage.startsWith('--') ? `      ${usage}` : `  ${usage}`;
  const nextLine = `\n${' '.repeat(COLUMN)}`;
  return `${name.length < COLUMN ? name.padEnd(COLUMN) : name + nextLine}${lines.join(nextLine)}\n`;
}

/** The text of `--help`. */
export function helpFor(command: CommandName): string {
  const groups = new Map<string, string>();
  for (const flag of FLAGS.filter(({ commands }) => commands.includes(command)))
    groups.set(flag.group, (groups.get(flag.group) ?? `${flag.group}:\n`) + entry(flag));
  return [TEXTS[command].head, ...groups.values(), TEXTS[command].foot].filter(Boolean).join('\n');
}

import { Lexer, parseAllDocuments, type YAMLError } from 'yaml';
import type { Finding } from '../../model/finding.js';
import { quote, shorten } from '../../model/phrases.js';
import { readBlock } from '../jsonld/block.js';
import { LimitError, tooManyValues, type Reading, type ReadSettings } from '../reading.js';
import { treeOfYaml } from './tree.js';
import { SOURCE_RULES } from '../../rules/reading/sources.js';
import { YAML_RULES } from '../../rules/reading/json.js';

/** The one error after which the meaning is still clear, and the commonest: YAML reserves the `@` of a keyword. */
const bareKeyword = ({ code, pos: [start] }: YAMLError, text: string): string | undefined =>
  code === 'BAD_SCALAR_START' ? /^@[a-z]+(?=[:\s,\]}]|$)/.exec(text.slice(start, start + 20))?.[0] : undefined;

function faultOf(error: YAMLError, text: string): Finding {
  const [start, end] = error.pos;
  if (error.code === 'RESOURCE_EXHAUSTION')
    throw new LimitError('The YAML is nested deeper than the call stack allows', SOURCE_RULES['nested-too-deep'], {
      start,
      end,
    });
  const keyword = bareKeyword(error, text);
  if (keyword) {
    const message = `In YAML, ${keyword} needs quotation marks around it.`;
    const span = { start, end: start + keyword.length };
    return { rule: YAML_RULES['yaml-unquoted-keyword'], message, span, suggestion: quote(keyword), replaces: keyword };
  }
  const cause = shorten(error.message).replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
  const message = `The YAML is broken, so it was not checked: ${cause}.`;
  return { rule: YAML_RULES['malformed-yaml'], message, span: { start, end: Math.min(end, text.length) } };
}

/** The parser builds all of its tree before any of it can be counted, so a look at the tokens comes first. */
function refuseTooMany(text: string, most: number): void {
  // A value comes with at most two separators, and with some twenty tokens in all.
  let [separators, tokens] = [2 * most, 20 * most];
  if (text.length <= separators) return;
  for (const token of new Lexer().lex(text)) {
    if (/^(?:[-:,]|---)$/.test(token)) separators--;
    if (separators < 0 || --tokens < 0) throw tooManyValues(most, { start: 0, end: 0 });
  }
}

/** Reads `reading.text` as https://w3c.github.io/yaml-ld/. Each document of the stream is a block. */
export async function readYamlLd(reading: Reading, settings: ReadSettings): Promise<void> {
  // The library does not take a lone CR for the end of a line, as YAML does.
  const text = (reading.text ?? '').replace(/\r(?!\n)/g, '\n');
  refuseTooMany(text, settings.limits.values);
  const budget = { ...settings.limits, used: 0 };
  // The core schema keeps dates and "no" as text, whatever version the document names.
  const options = { schema: 'core', resolveKnownTags: false, merge: false, uniqueKeys: false, prettyErrors: false };
  for (const document of parseAllDocuments(text, options)) {
    if (budget.used > budget.values) return;
    reading.block++;
    await readBlock(reading, settings, () => {
      const fatal = document.errors.find((error) => !bareKeyword(error, text));
      if (fatal) return { roots: [], faults: [faultOf(fatal, text)] };
      const faults = document.errors.map((error) => faultOf(error, text));
      const root = treeOfYaml(document, text, budget, faults);
      return { roots: root.kind === 'null' ? [] : [root], faults };
    });
  }
}

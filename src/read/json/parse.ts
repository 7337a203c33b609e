import type { Change } from '../../model/edit.js';
import type { Finding } from '../../model/finding.js';
import { JsonParser, type JsonBudget } from './parser.js';
import { rewritten, spansIn, unescapes } from './rewritten.js';
import { FatalSyntax } from './scanner.js';
import type { JsonNode } from '../../model/json-tree.js';
import { JSON_RULES } from '../../rules/reading/json.js';

/** The values that could be read from some JSON text, and its faults. */
export interface ParsedJson {
  roots: JsonNode[];
  faults: Finding[];
  /** What ended the parsing early. Its finding is the last of the faults. */
  fatal?: FatalSyntax;
}

/** A repair is a reading of the text, which holds only if all of it could be read. */
const withoutRepair = (fault: Finding): Finding => ({ ...fault, repair: undefined });

function parse(text: string, offset: number, budget: JsonBudget): ParsedJson {
  const parser = new JsonParser(text, offset, budget);
  const roots: JsonNode[] = [];
  try {
    parser.document(roots);
  } catch (error) {
    if (!(error instanceof FatalSyntax)) throw error;
    // Repeated keys in JSON that does not parse are more likely an effect of the fault than one of their own.
    const faults = parser.faults.filter(({ rule }) => rule.code === 'invalid-syntax');
    return { roots, faults: [...faults.map(withoutRepair), error.finding], fatal: error };
  }
  if (parser.swallowedStructure) return { roots, faults: parser.faults.map(withoutRepair) };
  const block = { start: offset, end: offset + text.length };
  for (const fault of parser.faults) if (fault.repair) fault.block = block;
  return { roots, faults: parser.faults };
}

const ESCAPED_START = /^[\s[{]*(&(?:quot|#0*34|#x0*22);)/i;

/** A character in a form that any script can hold, in any encoding. */
const inScript = (character: string): string =>
  character.replace(/[^\t\n\r -~]|</g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Parses a text as it is after some changes, with positions in the text as it was written. */
function parseChanged(text: string, changes: Change[], offset: number, budget: JsonBudget): ParsedJson {
  const { plain, origins } = rewritten(text, changes);
  const { roots, faults } = parse(plain, offset, budget);
  const inSource = (position: number): number => offset + (origins[position - offset] ?? 0);
  for (const span of new Set([...faults.map(({ span }) => span), ...spansIn(roots)]))
    if (span) [span.start, span.end] = [inSource(span.start), inSource(span.end)];
  return { roots, faults: faults.map(withoutRepair) };
}

/** Parses the text of an XML element as JSON. Otherwise like `parseJson`. */
export function parseJsonInXml(text: string, offset: number, budget: JsonBudget): ParsedJson {
  const changes = unescapes(text, true);
  return changes.length > 0 ? parseChanged(text, changes, offset, budget) : parse(text, offset, budget);
}

/** Parses a block of JSON that begins at `offset` in the source. Throws `LimitError` past its budget. */
export function parseJson(text: string, offset: number, budget: JsonBudget): ParsedJson {
  const [lead, entity] = ESCAPED_START.exec(text) ?? [];
  if (lead === undefined || entity === undefined) return parse(text, offset, budget);
  const escapes = unescapes(text, false);
  const { roots, faults } = parseChanged(text, escapes, offset, budget);
  const changes = escapes.map((each) => ({
    start: offset + each.start,
    end: offset + each.end,
    text: inScript(each.text),
  }));
  const message = `The JSON has HTML-escaped quotation marks (${entity}), which a script does not decode; write it without HTML escaping.`;
  return {
    roots,
    faults: [
      {
        rule: JSON_RULES['json-html-escaped'],
        message,
        span: { start: offset + lead.length - entity.length, end: offset + lead.length },
        repair: roots.length > 0 ? changes : undefined,
        block: { start: offset, end: offset + text.length },
      },
      ...faults,
    ],
  };
}

import { DEFAULT_GRAPH } from '../../model/terms.js';
import { treeOfObject } from '../json/from-object.js';
import { parseJson, type ParsedJson } from '../json/parse.js';
import { kindInWords, type JsonNode } from '../../model/json-tree.js';
import type { Span } from '../../model/statement.js';
import { LimitError, reportLimit, type Reading, type ReadSettings } from '../reading.js';
import { INITIAL_CONTEXT } from './active-context.js';
import { BlockState } from './block-state.js';
import { DocumentContexts } from './document-contexts.js';
import { SCHEMA_CONTEXT } from './schema-context.js';
import { FreeSlot } from './slots.js';
import { Walker } from './walker.js';
import { JSON_LD_RULES } from '../../rules/reading/json-ld.js';

function walk(root: JsonNode, reading: Reading, settings: ReadSettings, contexts: DocumentContexts): void {
  const state = new BlockState(reading, contexts, root, settings.snippet ?? false, settings.expectType !== undefined);
  if (root.kind !== 'object' && root.kind !== 'array') {
    const hint = /^\s*[{[]/.test(String(root.value)) ? '; it looks as if it was turned into JSON twice' : '';
    const message = `A JSON-LD document must be an object or an array, not ${kindInWords(root)}${hint}.`;
    return void reading.findings.push({ rule: JSON_LD_RULES['scalar-document'], message, span: root });
  }
  let context = settings.snippet ? SCHEMA_CONTEXT : INITIAL_CONTEXT;
  if (settings.contextUrl) context = contexts.linked(context, settings.contextUrl, root);
  new Walker(state).element(
    root,
    state.entered(context),
    undefined,
    new FreeSlot(reading, 'free', DEFAULT_GRAPH, true),
  );
}

/** Takes back the top-level node that a limit cut short, since half a node would mislead. */
function dropUnfinished({ statements, roots, block }: Reading, first: number, at: Span | undefined): void {
  const last = roots.at(-1);
  if (last?.block !== block || (at && at.start >= last.span.end)) return;
  roots.pop();
  while (statements.length > first && (statements.at(-1)?.value?.start ?? 0) >= last.span.start) statements.pop();
}

/** Walks a value, and again each time that a context has been loaded which the walk before it lacked. */
async function readRoot(
  root: JsonNode,
  reading: Reading,
  settings: ReadSettings,
  contexts: DocumentContexts,
): Promise<void> {
  const [takeBack, first] = [reading.checkpoint(), reading.statements.length];
  for (; ; takeBack(), await contexts.catchUp()) {
    try {
      walk(root, reading, settings, contexts);
      if (!contexts.isWaiting) return;
    } catch (error) {
      // What a walk has read without a context is wrong. Past a limit, no more are fetched.
      if (contexts.lacksCode) continue;
      if (contexts.giveUp()) takeBack();
      else dropUnfinished(reading, first, error instanceof LimitError ? error.span : undefined);
      throw error;
    }
  }
}

/** Reads the JSON that `parse` gives as one block of JSON-LD. */
export async function readBlock(reading: Reading, settings: ReadSettings, parse: () => ParsedJson): Promise<void> {
  const contexts = (reading.contexts ??= new DocumentContexts(reading, settings));
  contexts.base = settings.baseIRI;
  try {
    const { roots, faults } = parse();
    for (const fault of faults) reading.findings.push(fault);
    if (faults.some(({ rule }) => rule.code === 'invalid-syntax')) reading.brokenBlocks.add(reading.block);
    for (const root of roots) {
      reading.jsonBlocks.push(root);
      await readRoot(root, reading, settings, contexts);
    }
  } catch (error) {
    reportLimit(error, reading);
  }
}

/** Reads a stretch of the source as one block of JSON-LD. `parse` is for text that is more than plain JSON. */
export function readJsonLd(
  reading: Reading,
  settings: ReadSettings,
  start: number,
  end: number,
  parse = parseJson,
): Promise<void> {
  const { jsonDepth, values } = settings.limits;
  const budget = (reading.jsonBudget ??= { jsonDepth, values, used: 0 });
  // The block that went past the limit has said so.
  if (budget.used > values) return Promise.resolve();
  return readBlock(reading, settings, () => parse(reading.source?.slice(start, end) ?? '', start, budget));
}

/** Reads a JavaScript object or array as JSON-LD. */
export function readJsonLdObject(reading: Reading, settings: ReadSettings, input: object): Promise<void> {
  return readBlock(reading, settings, () => treeOfObject(input, settings.limits));
}

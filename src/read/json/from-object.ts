import type { Finding } from '../../model/finding.js';
import type { Limits } from '../../model/options.js';
import { LimitError, tooManyValues } from '../reading.js';
import type { ParsedJson } from './parse.js';
import { JsonNode } from '../../model/json-tree.js';
import { JSON_RULES } from '../../rules/reading/json.js';

const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof (value as { toJSON?: unknown } | null)?.toJSON === 'function';

/** The tree of a JavaScript value, as `JSON.stringify` would write it. Positions only give the order. */
export function treeOfObject(input: unknown, { jsonDepth, values }: Limits): ParsedJson {
  const faults: Finding[] = [];
  const open = new Set<object>();
  let position = 0;

  function build(given: unknown): JsonNode {
    const value = hasToJson(given) ? given.toJSON() : given;
    const start = (position += 2);
    if (position / 2 > values) throw tooManyValues(values);
    if (typeof value === 'string') return new JsonNode('string', start, start, value);
    if (typeof value === 'boolean') return new JsonNode('boolean', start, start, value);
    if (typeof value === 'bigint' || Number.isFinite(value)) return new JsonNode('number', start, start, Number(value));
    if (typeof value !== 'object' || value === null) return new JsonNode('null', start, start);
    if (open.has(value)) {
      const span = new JsonNode('null', start, start);
      faults.push({
        rule: JSON_RULES['circular-object'],
        message: 'The object contains itself, which JSON cannot state; refer to it by its "@id".',
        span,
      });
      return span;
    }
    if (open.size >= jsonDepth) throw new LimitError(`The object is nested more than ${jsonDepth} deep`, 'jsonDepth');

    open.add(value);
    const node = new JsonNode(Array.isArray(value) ? 'array' : 'object', start, start);
    if (Array.isArray(value)) for (const item of value) node.append(build(item));
    else {
      for (const [key, member] of Object.entries(value)) {
        if (member === undefined || typeof member === 'function') continue;
        const child = build(member);
        node.append(child, key, child.start - 1, child.start - 1);
      }
    }
    open.delete(value);
    node.end = position;
    return node;
  }

  return { roots: [build(input)], faults };
}

import { isAlias, isMap, isScalar, isSeq, type Document, type Node, type ParsedNode } from 'yaml';
import type { Finding } from '../../model/finding.js';
import { JsonNode } from '../../model/json-tree.js';
import { quote } from '../../model/phrases.js';
import type { Rule } from '../../model/rule.js';
import type { Span } from '../../model/statement.js';
import type { JsonBudget } from '../json/parser.js';
import { dropRepeatedKeys } from '../json/repeated-keys.js';
import { LimitError, tooManyValues } from '../reading.js';
import { JSON_RULES, YAML_RULES } from '../../rules/reading/json.js';

/** The JSON that a YAML document stands for, with its places: https://w3c.github.io/yaml-ld/#convert-to-ir */
export function treeOfYaml(document: Document.Parsed, text: string, budget: JsonBudget, faults: Finding[]): JsonNode {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node | undefined>();
  const open = new Set<Node>();

  /** A block ends with its last line break, which would put its end on the next line. */
  function spanOf({ range }: Node): Span {
    const start = range?.[0] ?? 0;
    let end = range?.[1] ?? 0;
    while (end > start && /\s/.test(text.charAt(end - 1))) end--;
    return { start, end };
  }

  function refuse(rule: Rule, cause: string, span: Span): JsonNode {
    faults.push({ rule, message: `The YAML-LD is broken: ${cause}.`, span });
    return new JsonNode('null', span.start, span.end);
  }

  function scalar(value: unknown, span: Span): JsonNode {
    const { start, end } = span;
    if (typeof value === 'string') return new JsonNode('string', start, end, value);
    if (typeof value === 'boolean') return new JsonNode('boolean', start, end, value);
    if (typeof value !== 'number') return new JsonNode('null', start, end);
    return Number.isFinite(value)
      ? new JsonNode('number', start, end, value)
      : refuse(YAML_RULES['yaml-beyond-json'], `${quote(text.slice(start, end))} is no number that JSON-LD has`, span);
  }

  function build(yaml: Node): JsonNode {
    const span = spanOf(yaml);
    if (++budget.used > budget.values) throw tooManyValues(budget.values, span);
    if (isAlias(yaml)) {
      // An alias inside what another alias repeats still means the anchor that came before it.
      if (!targets.has(yaml)) targets.set(yaml, anchors.get(yaml.source));
      const target = targets.get(yaml);
      if (target && !open.has(target)) return build(target);
      const alias = `the alias ${quote(`*${yaml.source}`)}`;
      return target
        ? refuse(
            JSON_RULES['circular-object'],
            `${alias} lies inside its own anchor; refer to the node by its "@id"`,
            span,
          )
        : refuse(YAML_RULES['malformed-yaml'], `${alias} has no anchor before it`, span);
    }
    if (yaml.anchor && !targets.has(yaml)) anchors.set(yaml.anchor, yaml);
    if (yaml.anchor) targets.set(yaml, yaml);
    if (isScalar(yaml)) return scalar(yaml.value, span);
    if (open.size >= budget.jsonDepth)
      throw new LimitError(`The YAML is nested more than ${budget.jsonDepth} deep`, 'jsonDepth', span);

    open.add(yaml);
    const node = new JsonNode(isSeq(yaml) ? 'array' : 'object', span.start, span.end);
    if (isSeq(yaml)) for (const item of yaml.items) node.append(build(item as ParsedNode));
    if (isMap(yaml)) {
      for (const pair of yaml.items as { key: ParsedNode; value: ParsedNode | null }[]) {
        const key = build(pair.key);
        if (key.kind === 'object' || key.kind === 'array')
          refuse(YAML_RULES['yaml-beyond-json'], 'a key must be text', key);
        else if (key.kind !== 'string')
          refuse(YAML_RULES['yaml-beyond-json'], 'a key must be text, so put it in quotation marks', key);
        else if (pair.value) node.append(build(pair.value), String(key.value), key.start, key.end);
      }
      dropRepeatedKeys(node, faults);
    }
    open.delete(yaml);
    return node;
  }

  return document.contents ? build(document.contents) : new JsonNode('null', 0, 0);
}

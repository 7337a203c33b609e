import type { Literal } from '@rdfjs/types';
import { RDF_TYPE } from '../model/namespaces.js';
import { DEFAULT_GRAPH, XSD_STRING, type Quad, type Term } from '../model/terms.js';
import { describe, type Description, type Value } from './descriptions.js';
import { isNativeInTurtle } from './native.js';
import { nest } from './nesting.js';
import { Prefixes, type PrefixTable } from './prefixes.js';
import { longQuoted, quoted } from './strings.js';
import type { Warn } from './well-formed.js';

const INDENT = '  ';
/** Items share a line while they take no more than this. */
const WIDTH = 80;

const fitOneLine = (items: string[]): boolean =>
  items.reduce((sum, item) => sum + item.length + 1, 0) <= WIDTH && !items.some((item) => item.includes('\n'));

/** Lines of as many items as fit. */
function filled(items: string[]): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && fitOneLine([last, item])) lines[lines.length - 1] = `${last} ${item}`;
    else lines.push(item);
  }
  return lines;
}

class TurtleWriter {
  constructor(
    private readonly prefixes: Prefixes,
    private readonly references: Map<Term, number>,
  ) {}

  /** One block of text for each subject that is not nested in another. */
  blocks(descriptions: Map<Term, Description>, indent: string): string[] {
    return nest(descriptions, this.references, (term) => this.isAnonymous(term)).map((description) => {
      const { term } = description;
      const subject = term.termType === 'BlankNode' && this.references.get(term) === 0 ? '[]' : this.term(term);
      const gap = description.properties.has(RDF_TYPE) ? ' ' : `\n${indent}${INDENT}`;
      return `${indent}${subject}${gap}${this.properties(description, indent + INDENT).join(` ;\n${indent}${INDENT}`)} .\n`;
    });
  }

  term(term: Term): string {
    if (term.termType === 'Literal') return this.literal(term);
    return term.termType === 'BlankNode' ? `_:${term.value}` : this.iri(term.value);
  }

  private isAnonymous(term: Term): boolean {
    return term.termType === 'BlankNode' && this.references.get(term) === 1;
  }

  private iri(iri: string): string {
    return this.prefixes.shorten(iri) ?? `<${iri}>`;
  }

  private literal(term: Literal): string {
    if (isNativeInTurtle(term)) return term.value;
    const text = term.value.includes('\n') ? longQuoted(term.value) : quoted(term.value);
    if (term.language) return `${text}@${term.language}`;
    return term.datatype.equals(XSD_STRING) ? text : `${text}^^${this.iri(term.datatype.value)}`;
  }

  private properties({ properties }: Description, indent: string): string[] {
    return Array.from(properties, ([predicate, values]) => {
      const verb = predicate === RDF_TYPE ? 'a' : this.iri(predicate);
      const inner = values.length > 1 ? indent + INDENT : indent;
      const objects = values.map((value) => this.value(value, inner));
      if (objects.length === 1 || fitOneLine(objects)) return `${verb} ${objects.join(', ')}`;
      const items = objects.map((object, index) => (index + 1 < objects.length ? `${object},` : object));
      const lines = values.every(({ term }) => term.termType === 'NamedNode') ? filled(items) : items;
      return `${verb}\n${inner}${lines.join(`\n${inner}`)}`;
    });
  }

  private value({ term, nested, list }: Value, indent: string): string {
    const inner = indent + INDENT;
    if (list) {
      const members = list.map((member) => this.value(member, inner));
      if (fitOneLine(members)) return members.length > 0 ? `( ${members.join(' ')} )` : '()';
      const lines = list.some((member) => member.nested) ? members : filled(members);
      return `(\n${inner}${lines.join(`\n${inner}`)}\n${indent})`;
    }
    if (!nested) return this.term(term);
    const properties = this.properties(nested, inner);
    return fitOneLine(properties)
      ? `[ ${properties.join(' ; ')} ]`
      : `[\n${inner}${properties.join(` ;\n${inner}`)}\n${indent}]`;
  }
}

/** Well-formed quads as Turtle, with blank nodes nested and lists in brackets. Named graphs make it TriG. */
export function writeTurtle(quads: Quad[], table: PrefixTable, warn: Warn): string {
  const { graphs, references } = describe(quads);
  const prefixes = new Prefixes(table);
  const writer = new TurtleWriter(prefixes, references);
  if ([...graphs.keys()].some((name) => name !== DEFAULT_GRAPH))
    warn('Turtle cannot hold named graphs, so the output is TriG.');
  const blocks = [...graphs].flatMap(([name, descriptions]) =>
    name.termType === 'DefaultGraph'
      ? writer.blocks(descriptions, '')
      : `${writer.term(name)} {\n${writer.blocks(descriptions, INDENT).join('\n')}}\n`,
  );
  const head = prefixes.used.map(([prefix, namespace]) => `@prefix ${prefix}: <${namespace}> .\n`).join('');
  return (head ? [head, ...blocks] : blocks).join('\n');
}

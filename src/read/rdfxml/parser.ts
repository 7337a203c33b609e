import type * as Rdf from '@rdfjs/types';
import { RdfXmlParser, type IActiveTag } from 'rdfxml-streaming-parser';
import { resolveLink } from '../../model/iri.js';
import { RDF } from '../../model/namespaces.js';
import { quote } from '../../model/phrases.js';
import type { Span } from '../../model/statement.js';
import { BlankNode, DEFAULT_GRAPH, literal, NamedNode, Quad, type Term } from '../../model/terms.js';
import { checkStem, LimitError, tooManyValues, type Reading, type ReadSettings } from '../reading.js';
import type { Rule } from '../../model/rule.js';
import { RDF_RULES } from '../../rules/reading/rdf.js';

type Tag = Parameters<RdfXmlParser['onTag']>[0];

/** What the library keeps to itself, and we need for places. */
interface Inside {
  saxParser: {
    position: number;
    ENTITIES: Record<string, string>;
    on(event: 'error', handler: (error: Error) => void): void;
    write(text: string): { close(): void };
  };
  activeTagStack: IActiveTag[];
}

/** The library reads no attributes of a root element, so one that is a node gets this around it. */
const WRAPPER = { uri: RDF, local: 'RDF', attributes: {} } as Tag;
/** A comment matches too, so that a declaration inside it does not. */
const ENTITY = /<!--[^]*?(?:-->|$)|<!ENTITY\s+(\S+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;

function newFactory(): Rdf.DataFactory {
  // No label that is written can begin with a digit, so these differ from all of them.
  let count = 0;
  return {
    namedNode: (iri: string) => new NamedNode(iri),
    blankNode: (label?: string) => new BlankNode(label ?? `${count++}`),
    literal,
    defaultGraph: () => DEFAULT_GRAPH,
    quad: (...terms: ConstructorParameters<typeof Quad>) => new Quad(...terms),
  } as unknown as Rdf.DataFactory;
}

/** Runs the library at once on a whole text, and gives each statement the start tags that it came from. */
export class Parser extends RdfXmlParser {
  private readonly inside = this as unknown as Inside;
  /** The start tags of the open elements. */
  private readonly spans: Span[] = [];
  /** How many of them lie in an element that breaks the grammar, which is left out. */
  private skipped = 0;

  constructor(
    private readonly reading: Reading,
    private readonly settings: ReadSettings,
  ) {
    super({ baseIRI: settings.baseIRI, validateUri: false, dataFactory: newFactory() });
  }

  /** How far the text has been read. */
  get position(): number {
    return this.inside.saxParser.position;
  }

  /** Reads the text. It throws at the first fault of XML. */
  run(text: string): void {
    const { saxParser } = this.inside;
    saxParser.on('error', (error) => {
      throw new SyntaxError(error.message);
    });
    saxParser.write(text).close();
  }

  override newParseError(message: string): Error {
    return new SyntaxError(message);
  }

  /** The library's own needs a base. */
  override valueToUri(value: string, { baseIRI }: IActiveTag): Rdf.NamedNode {
    return new NamedNode(resolveLink(value, baseIRI));
  }

  override push({ subject, predicate, object }: Quad): boolean {
    const { reading, spans, settings } = this;
    const value = spans.at(-1);
    if (reading.statements.length >= settings.limits.values) throw tooManyValues(settings.limits.values, value);
    if ((object as Rdf.Term).termType === 'Quad') {
      this.dropped(
        RDF_RULES['unsupported-rdf-term'],
        'A triple term of RDF 1.2 is not read, so this statement was not checked.',
      );
      return true;
    }
    const key = this.inside.activeTagStack.at(-2)?.predicate === predicate ? spans.at(-2) : value;
    reading.statements.push({ subject, predicate, object: object as Term, graph: DEFAULT_GRAPH, key, value, block: 0 });
    return true;
  }

  protected override onTag(tag: Tag): void {
    const { reading, spans, position: end } = this;
    const { activeTagStack } = this.inside;
    const { htmlDepth } = this.settings.limits;
    const span = { start: reading.text?.lastIndexOf('<', end - 1) ?? 0, end };
    if (spans.push(span) > htmlDepth)
      throw new LimitError(`The XML nests elements more than ${htmlDepth} deep`, 'htmlDepth', span);
    if (this.skipped > 0) return void this.skipped++;
    if (spans.length === 1 && tag.uri + tag.local !== `${RDF}RDF`) super.onTag(WRAPPER);
    const [depth, parent] = [activeTagStack.length, activeTagStack.at(-1)];
    try {
      if (!parent?.childrenStringTags) this.checkNames(tag);
      super.onTag(tag);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      const message = `The element breaks the grammar of RDF/XML, so it was not checked: ${(error as Error).message.slice(0, 200).replace(/\.?$/, '.')}`;
      const most = this.settings.limits.values;
      if (reading.findings.push({ rule: RDF_RULES['rdfxml-invalid-element'], message, span }) > most)
        throw tooManyValues(most, span);
      [activeTagStack.length, this.skipped] = [depth, 1];
      if (parent) parent.hadChildren = parent.predicateEmitted = true;
    }
    checkStem(activeTagStack.at(-1)?.baseIRI, span);
  }

  /** The library keeps only the last stretch of a text that comments or CDATA divide. */
  protected override onText(text: string): void {
    const active = this.inside.activeTagStack.at(-1);
    if (this.skipped > 0 || !active) return;
    if (active.childrenStringTags) super.onText(text);
    else active.text = (active.text ?? '') + text;
  }

  protected override onCloseTag(): void {
    if (this.skipped > 0) this.skipped--;
    else {
      const { text = '', predicate, hadChildren } = this.inside.activeTagStack.at(-1) ?? {};
      if (/\S/.test(text) && (!predicate || hadChildren))
        this.dropped(
          RDF_RULES['rdfxml-stray-text'],
          `The text ${quote(text.trim())} is the value of no property, so readers drop it.`,
        );
      super.onCloseTag();
    }
    this.spans.pop();
  }

  /** Entities stand for namespaces here, and one may build on another. None is ever fetched. */
  protected override onDoctype(doctype: string): void {
    const { ENTITIES } = this.inside.saxParser;
    for (const [, name = '', double, single = ''] of doctype.matchAll(ENTITY)) {
      if (!name) continue;
      const written = double ?? single;
      checkStem(written);
      checkStem(
        (ENTITIES[name] = written.replace(/&([^\s&;]+);/g, (whole, other: string) => ENTITIES[other] ?? whole)),
      );
    }
  }

  private checkNames({ name, uri, attributes }: Tag): void {
    checkStem(uri, this.spans.at(-1));
    if (!uri) throw new Error(`${quote(name)} is in no namespace`);
    for (const attribute of Object.values(attributes))
      if (!attribute.uri)
        this.dropped(
          RDF_RULES['rdfxml-unprefixed-attribute'],
          `The attribute ${quote(attribute.name)} has no prefix, such as rdf:, so readers drop it.`,
        );
  }

  private dropped(rule: Rule, message: string): void {
    this.reading.findings.push({ rule, message, span: this.spans.at(-1) });
  }
}

import { listOf } from '../../model/phrases.js';
import { localName, SCHEMA } from '../../model/namespaces.js';
import { formatOf } from '../../rules/value/formats.js';
import { analyseRange, formOf, type Form } from '../../vocabulary/range.js';
import { termIri, type TermInfo } from '../../vocabulary/vocabulary.js';
import { classIdentifiers, describeKey, keysOf, prefixedNames, spellingsOf, type Key } from '../compact-names.js';
import type { Scope } from '../scope.js';
import { PREAMBLE } from './preamble.js';

const THING = termIri('Thing');

const FORM_TYPES: Record<Form, string> = {
  Text: 'string | number | $Reference | $Pronounceable',
  URL: 'string | $Reference',
  Boolean: "boolean | 'true' | 'false' | $Term<'True' | 'False'> | $Reference<$Type<'True' | 'False'>>",
  Integer: 'number | `${number}`',
  Number: 'number | `${number}`',
  Date: 'string | number',
  DateTime: 'string',
  Time: 'string',
  Duration: "`${'-' | ''}P${string}`",
};

/** The names that the declarations use themselves. */
const RESERVED = ['JsonLd', 'Properties', 'Pick', 'Extract'];

const text = (value: string): string => JSON.stringify(value);
const union = (types: string[]): string => [...new Set(types)].join(' | ') || 'never';
const comment = (sentence: string): string => `/** ${sentence.replaceAll('*/', '*\\/')} */`;

/** A class that is no data type, with its direct superclasses and the keys that it adds to theirs. */
interface NodeClass {
  parents: string[];
  keys: string[];
}

/** Writes the declarations of one scope. */
class Declarations {
  private readonly identifiers: Map<string, string>;
  private readonly keys: Key[];
  private readonly nodeClasses = new Map<string, NodeClass>();

  constructor(private readonly scope: Scope) {
    this.identifiers = classIdentifiers(scope, RESERVED);
    this.keys = keysOf(scope);
    const { vocabulary } = scope;
    const isNode = (iri: string): boolean => vocabulary.classes.has(iri) && !formOf(vocabulary, iri);
    for (const { iri, parents: stated } of vocabulary.classes.values()) {
      const parents = stated.some(isNode) || iri === THING ? stated.filter(isNode) : [THING];
      if (isNode(iri)) this.nodeClasses.set(iri, { parents, keys: this.ownKeys(iri) });
    }
  }

  all(): string[] {
    const { vocabulary } = this.scope;
    const classes = [...vocabulary.classes.keys()];
    const dataTypes = classes.filter((iri) => formOf(vocabulary, iri));
    return [
      `type $DataTypes = ${union(dataTypes.map((iri) => text(localName(iri))))};`,
      `/** Every property, with the values that it takes. */\nexport interface Properties {\n${this.keys.flatMap((key) => this.property(key)).join('\n')}\n}`,
      ...classes.map((iri) => {
        const form = formOf(vocabulary, iri);
        return `${form ? '' : this.nodes(iri)}${comment(iri)}\nexport type ${this.name(iri)} = ${form ? FORM_TYPES[form] : this.classType(iri)};`;
      }),
    ];
  }

  /** An identifier cannot begin with a digit, and one in lower case may be a keyword. */
  private name(iri: string): string {
    return (this.identifiers.get(iri) as string).replace(/^(?![A-Z])/, '$$');
  }

  /** The spellings of some terms. `generic` makes those of schema.org's terms from their names. */
  private terms(generic: '$Term' | '$Type', iris: string[]): string {
    const own = iris.filter((iri) => iri.startsWith(SCHEMA)).map((iri) => text(localName(iri)));
    const others = iris.filter((iri) => !iri.startsWith(SCHEMA));
    const spelled = others.flatMap((iri) => [
      localName(iri),
      iri,
      ...(generic === '$Type' ? prefixedNames(this.scope, iri) : []),
    ]);
    return union([...(own.length > 0 ? [`${generic}<${union(own)}>`] : []), ...spelled.map(text)]);
  }

  private rangeType({ iri = '', range }: Key): string {
    const { vocabulary } = this.scope;
    if (range.entries.length === 0) return 'Thing | $Other | string | number | boolean';
    return union([
      ...range.entries.map((iri) => (this.identifiers.has(iri) ? this.name(iri) : 'Thing')),
      ...(range.classes.length > 0 || formatOf(iri)?.foreignNodes ? ['$Other'] : []),
      ...(range.indirectLiterals
        ? ['string']
        : range.classes.map((iri) => this.terms('$Term', vocabulary.descendants(iri)))),
      ...(range.bareNumbers ? ['number'] : []),
    ]);
  }

  private property(key: Key): string[] {
    const isSuperseded = key.properties.every(({ supersededBy }) => supersededBy.length > 0);
    const successors = listOf(key.properties.flatMap(({ supersededBy }) => supersededBy.map(localName)));
    const note = comment(describeKey(key) + (isSuperseded ? ` @deprecated Use ${successors}.` : ''));
    return spellingsOf(this.scope, key).map(
      (name) => `  ${note}\n  ${text(name)}?: $Values<${this.rangeType(key)}, ${text(name)}>;`,
    );
  }

  private ownKeys(iri: string): string[] {
    const holds = ({ domain }: TermInfo): boolean => domain.includes(iri) || (iri === THING && domain.length === 0);
    return this.keys.filter(({ properties }) => properties.some(holds)).flatMap((key) => spellingsOf(this.scope, key));
  }

  /** The keys of a class, its own node, and the nodes of all that lies under it. */
  private nodes(iri: string): string {
    const name = this.name(iri);
    const { parents, keys } = this.nodeClasses.get(iri) as NodeClass;
    // A subclass that adds nothing shares the node of its parent, since tsc slows down with the size of a union.
    const alike = [iri];
    const others: string[] = [];
    for (const each of alike) {
      for (const [child, below] of this.nodeClasses) {
        if (!below.parents.includes(each)) continue;
        (below.keys.length === 0 && below.parents.length === 1 ? alike : others).push(child);
      }
    }
    const bases = iri === THING ? ['$Keywords'] : parents.map((parent) => `${this.name(parent)}$Keys`);
    if (keys.length > 0) bases.push(`Pick<Properties, ${union(keys.map(text))}>`);
    return `interface ${name}$Keys extends ${bases.join(', ')} {}
interface ${name}$ extends ${name}$Keys { '@type': ${this.terms('$Type', alike)} }
type ${name}$Nodes = ${union([`${name}$`, ...others.map((child) => `${this.name(child)}$Nodes`)])};
`;
  }

  private classType(iri: string): string {
    const { vocabulary } = this.scope;
    const node = `$Node<${this.name(iri)}$Nodes>`;
    if (!vocabulary.isEnumeration(iri)) return node;
    const members = vocabulary.membersOf(iri).map((member) => member.iri);
    if (analyseRange(vocabulary, [iri]).openEnumeration) {
      // Editors still offer the members beside this form of string.
      return union([node, this.terms('$Term', members), '(string & {})', '$Other']);
    }
    const terms = [...members, ...vocabulary.descendants(iri)];
    return union([
      node,
      this.terms('$Term', terms),
      '$GoodRelations',
      `$Reference<${this.terms('$Type', terms)} | $GoodRelations>`,
    ]);
  }
}

/** TypeScript declarations for compact JSON-LD, with a type for each class. */
export function typeDeclarations(scope: Scope): string {
  return `// ${scope.notice}\n\n${PREAMBLE}\n${new Declarations(scope).all().join('\n\n')}\n\nexport {};\n`;
}

import { traitsOf } from '../../model/catalogue/index.js';
import type { Change } from '../../model/edit.js';
import { localName, namespaceOf, RDF_TYPE } from '../../model/namespaces.js';
import { corrected, type Correction } from '../correction.js';
import type { Target } from '../target.js';
import { addAttribute, setText, setValue, tagAt, type Attribute, type Tag } from './tag.js';
import { isPlainElement, isTemplated } from './templates.js';

const TYPES = ['itemtype', 'typeof'];
const PROPERTIES = ['itemprop', 'itemprop-reverse', 'property', 'rel', 'rev'];
/** In the order in which Microdata and RDFa prefer them. */
const VALUES = ['content', 'resource', 'href', 'src', 'data', 'datetime', 'value'];
/** The attributes beside those that a reader may find fault with. */
const OTHERS = /^(?:vocab|prefix|xmlns:.*|itemid|about|type|lang)$/;

/** The corrections that can be made to one start tag. Each gives undefined where the fault is not there. */
class TagFixer {
  constructor(
    private readonly tag: Tag,
    private readonly fault: Correction,
    private readonly target: Target,
  ) {}

  changes(): Change[] | undefined {
    const {
      rule: { code },
      edge,
      value,
      property = edge?.predicate,
    } = this.fault;
    if (property === RDF_TYPE) return this.name(TYPES);
    if (property === undefined) {
      const others = [...this.tag.attributes.keys()].filter((name) => OTHERS.test(name));
      return this.name([...TYPES, ...PROPERTIES, ...others]) ?? this.value([...VALUES, ...others]) ?? this.attribute();
    }
    if (value === undefined) return this.name(PROPERTIES);

    // A value that several properties share may be right for the others.
    if (this.named(['itemprop', 'property']).some((names) => /\S\s+\S/.test(names.value))) return undefined;
    const isText = this.named(VALUES).length === 0;
    // A sample that is put in `content` would stand for every value that the template fills in.
    if (isTemplated(this.tag, this.fault.span, this.target, isText)) return undefined;
    if (!isText) return this.value(VALUES) ?? this.name(['resource', 'href', 'datatype']);
    return code === 'unknown-term' && this.tag.attributes.has('datatype') ? this.name(['datatype']) : this.text();
  }

  private named(names: string[]): Attribute[] {
    return names.flatMap((name) => this.tag.attributes.get(name) ?? []);
  }

  /** Corrects one of the names that these attributes list. A name may have a prefix or a namespace, which stays. */
  private name(attributes: string[]): Change[] | undefined {
    const { replaces, suggestion } = this.fault;
    const names = this.named(attributes).flatMap((attribute) =>
      [...attribute.value.matchAll(/\S+/g)].map(({ 0: name, index }) => ({
        attribute,
        name,
        end: index + name.length,
      })),
    );
    const exact = names.find(({ name }) => name === replaces);
    const [wrong, right] = exact ? [replaces, suggestion] : [localName(replaces), localName(suggestion)];
    const isRenaming = namespaceOf(replaces) === namespaceOf(suggestion);
    const [only, other] = isRenaming ? names.filter(({ name }) => name.replace(/^.*[:/#]/, '') === wrong) : [];
    const found = exact ?? (other ? undefined : only);
    if (!found) return undefined;
    const { attribute, end } = found;
    const value = attribute.value.slice(0, end - wrong.length) + right + attribute.value.slice(end);
    // Pages give an old name beside its successor on purpose.
    const listed = value.match(/\S+/g) ?? [];
    return new Set(listed).size < listed.length ? undefined : setValue(attribute, value, this.target);
  }

  /** Corrects the whole value of one of these attributes. */
  private value(attributes: string[]): Change[] | undefined {
    for (const attribute of this.named(attributes)) {
      const value = corrected(attribute.value, this.fault);
      if (value !== undefined) return setValue(attribute, value, this.target);
    }
    return undefined;
  }

  /** Corrects the name of an attribute. */
  private attribute(): Change[] | undefined {
    const { replaces, suggestion } = this.fault;
    const wrong = this.tag.attributes.get(replaces.toLowerCase());
    const isFree = /^[a-z-]+$/.test(suggestion) && !this.tag.attributes.has(suggestion);
    return wrong && isFree ? [{ ...wrong.name, text: suggestion }] : undefined;
  }

  /** Corrects a value that is the text of the element. */
  private text(): Change[] | undefined {
    const { tag, fault, target } = this;
    const [property] = this.named(['itemprop', 'property']);
    const value = fault.value?.termType === 'Literal' ? corrected(fault.value.value, fault) : undefined;
    if (!property || value === undefined) return undefined;
    // Garbled text is as wrong for people as for programs.
    if (traitsOf(fault.rule.code).corrects === 'text') return setText(fault.span, fault.replaces, value.trim(), target);
    // Any other text stays as people read it, and the value for programs goes into an attribute.
    return addAttribute(property, tag.name === 'time' ? 'datetime' : 'content', value, target);
  }
}

/** Applies a correction to the start tag that a finding of Microdata or RDFa points at. */
export function htmlChanges(fault: Correction, target: Target): Change[] | undefined {
  const tag = tagAt(fault.span, target);
  return tag && new TagFixer(tag, fault, target).changes();
}

/** Whether a correction would put a value in an attribute, over text that a program may change. */
export function mayPinValue({ rule, span, value }: Correction, target: Target): boolean {
  const tag = value?.termType === 'Literal' && traitsOf(rule.code).corrects !== 'text' && tagAt(span, target);
  return tag ? !VALUES.some((name) => tag.attributes.has(name)) && !isPlainElement(tag, span, target) : false;
}

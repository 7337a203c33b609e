import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import type { Thing } from './things.js';

/** Classes whose things are mostly values of another, which an editor adds and removes. */
const PARTS = [
  ...['Offer', 'Rating', 'Review', 'Comment', 'StructuredValue', 'ListItem', 'ImageObject', 'Person', 'Brand'],
  ...['Action', 'EntryPoint', 'Audience', 'DefinedTerm', 'Language'],
].map(termIri);

const iriOf = (type: string): string => (type.includes(':') ? type : termIri(type));

/** Tells which types a page has lost. A narrower type stands for the one that it replaces, and an unknown one is no loss. */
export class TypeLosses {
  constructor(private readonly vocabulary: Vocabulary) {}

  /** The top-level types that are gone. A thing that has only moved into another is still there. */
  amongThings(old: Thing[], now: Thing[]): string[] {
    const types = new Set(old.flatMap(({ isTopLevel, types }) => (isTopLevel ? types : [])));
    const having = (things: Thing[], type: string): Thing[] => things.filter(({ types }) => this.covers(types, type));
    return [...types].filter((type) => {
      const left = having(now, type);
      const isKept = left.some(({ isTopLevel }) => isTopLevel) || left.length >= having(old, type).length;
      return this.isKnown(type) && !isKept;
    });
  }

  /** Results without data do not say which types were at the top level, so the usual parts count only if all is gone. */
  amongTypes(old: string[], now: string[]): string[] {
    const lost = old.filter((type) => this.isKnown(type) && !this.covers(now, type));
    const wholes = lost.filter((type) => !PARTS.some((part) => this.vocabulary.isA(iriOf(type), part)));
    return wholes.length || now.length ? wholes : lost;
  }

  private isKnown(type: string): boolean {
    return this.vocabulary.classes.has(iriOf(type));
  }

  private covers(types: string[], type: string): boolean {
    return types.some((each) => each === type || this.vocabulary.isA(iriOf(each), iriOf(type)));
  }
}

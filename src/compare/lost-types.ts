import { termIri, type Vocabulary } from '../vocabulary/vocabulary.js';
import type { Thing } from './things.js';

/** Classes whose things are mostly values of another, which an editor adds and removes. */
const PARTS = [
  ...['Offer', 'Rating', 'Review', 'Comment', 'StructuredValue', 'ListItem', 'ImageObject', 'Person', 'Brand'],
  ...['Action', 'EntryPoint', 'Audience', 'DefinedTerm', 'Language'],
].map(termIri);

/** What is needed here of a thing. */
export type TypedThing = Pick<Thing, 'isMain' | 'types'>;

const iriOf = (type: string): string => (type.includes(':') ? type : termIri(type));

/** Tells which types a page has lost. A narrower type stands for the one that it replaces, and an unknown one is no loss. */
export class TypeLosses {
  constructor(private readonly vocabulary: Vocabulary) {}

  /** The top-level types that are gone. A thing that has only moved into another is still there. */
  amongThings(old: TypedThing[], now: TypedThing[]): string[] {
    return this.amongCounts(this.counts(old), now);
  }

  /** The top-level types, each with how many things there are of it at any depth. */
  counts(things: TypedThing[]): Map<string, number> {
    const types = new Set(things.flatMap(({ isMain, types }) => (isMain ? types : [])));
    return new Map(Array.from(types, (type) => [type, this.having(things, type).length]));
  }

  /** As `amongThings`, where only the counts are left of the old things. */
  amongCounts(old: ReadonlyMap<string, number>, now: TypedThing[]): string[] {
    return [...old].flatMap(([type, count]) => {
      const left = this.having(now, type);
      const isKept = left.some(({ isMain }) => isMain) || left.length >= count;
      return this.isKnown(type) && !isKept ? type : [];
    });
  }

  /** Results without data do not say which types were at the top level, so the usual parts count only if all is gone. */
  amongTypes(old: string[], now: string[]): string[] {
    const lost = old.filter((type) => this.isKnown(type) && !this.covers(now, type));
    const wholes = lost.filter((type) => !PARTS.some((part) => this.vocabulary.isA(iriOf(type), part)));
    return wholes.length || now.length ? wholes : lost;
  }

  private having(things: TypedThing[], type: string): TypedThing[] {
    return things.filter(({ types }) => this.covers(types, type));
  }

  private isKnown(type: string): boolean {
    return this.vocabulary.classes.has(iriOf(type));
  }

  private covers(types: string[], type: string): boolean {
    return types.some((each) => each === type || this.vocabulary.isA(iriOf(each), iriOf(type)));
  }
}

import { localName, RDF_FIRST, RDF_REST, SDV } from '../model/namespaces.js';
import { propertiesOf, type Path } from '../model/path.js';

export { propertiesOf, type Path };

/** Followed backwards, this stands for every property. SHACL Core has no such path, so the export lists them. */
export const ANY_PROPERTY = `${SDV}anyProperty`;

/** From a list to its members. */
export const MEMBERS: Path = [{ zeroOrMore: RDF_REST }, RDF_FIRST];

/** The path with each path directly inside it replaced. */
export function mapPath(path: Exclude<Path, string>, change: (inner: Path) => Path): Path {
  if (Array.isArray(path)) return path.map(change);
  if ('anyOf' in path) return { anyOf: path.anyOf.map(change) };
  const [[form, inner]] = Object.entries(path) as [[string, Path]];
  return { [form]: change(inner) } as Path;
}

/** The path that leads the other way. Only its properties are inverted. */
export function reversed(path: Path): Path {
  if (typeof path === 'string') return { inverse: path };
  if (Array.isArray(path)) return path.toReversed().map(reversed);
  return 'inverse' in path ? path.inverse : mapPath(path, reversed);
}

const QUANTIFIERS: Record<string, string> = { zeroOrMore: '*', oneOrMore: '+', zeroOrOne: '?' };

/** A path in the notation of SPARQL, with local names. */
export function pathText(path: Path, isInner = false): string {
  if (typeof path === 'string') return localName(path);
  const group = (texts: string[], sign: string): string =>
    isInner && texts.length > 1 ? `(${texts.join(sign)})` : texts.join(sign);
  const inner = (each: Path): string => pathText(each, true);
  if (Array.isArray(path)) return group(path.map(inner), '/');
  if ('anyOf' in path) return group([...new Set(path.anyOf.map(inner))], '|');
  const [[form, operand]] = Object.entries(path) as [[string, Path]];
  return form === 'inverse' ? `^${inner(operand)}` : inner(operand) + QUANTIFIERS[form];
}

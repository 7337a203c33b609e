/** A way from a node to values. A string is a property, and an array a sequence: https://www.w3.org/TR/shacl/#property-paths */
export type Path =
  | string
  | Path[]
  | { anyOf: Path[] }
  | { inverse: Path }
  | { zeroOrMore: Path }
  | { oneOrMore: Path }
  | { zeroOrOne: Path };

/** The path with each of its properties replaced. */
export function mapProperties(path: Path, change: (property: string) => string): Path {
  if (typeof path === 'string') return change(path);
  if (Array.isArray(path)) return path.map((each) => mapProperties(each, change));
  const [[form, inner]] = Object.entries(path) as [[string, Path]];
  return { [form]: mapProperties(inner, change) } as Path;
}

/** The properties that a path names. */
export function propertiesOf(path: Path): string[] {
  return typeof path === 'string' ? [path] : (Object.values(path) as Path[]).flatMap(propertiesOf);
}

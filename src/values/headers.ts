// The syntax of HTTP headers that say something of a document.

const PARAMETER = String.raw`;\s*([^\s=;,]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s;,]*)))?\s*`;
const LINK = new RegExp(String.raw`<([^<>]*)>\s*((?:${PARAMETER})*)`, 'g');

/** The first of a repeated parameter counts. */
function parametersOf(text: string): Map<string, string> {
  const found = [...text.matchAll(new RegExp(PARAMETER, 'g'))].reverse();
  return new Map(
    found.map(([, name = '', quoted, bare = '']) => [name.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? bare]),
  );
}

/** The media type of a Content-Type header, in lower case, and its parameters. */
export function parseMediaType(header = ''): { type: string; parameters: Map<string, string> } {
  return {
    type: header
      .replace(/[;,].*/s, '')
      .trim()
      .toLowerCase(),
    parameters: parametersOf(header),
  };
}

/** The targets of the links with a relation, and with a media type if one is given: https://www.rfc-editor.org/rfc/rfc8288 */
export function linkTargets(header: string, base: URL, relation: string, type?: string): string[] {
  return [...header.matchAll(LINK)].flatMap(([, target = '', rest = '']) => {
    const parameters = parametersOf(rest);
    const related = parameters.get('rel')?.toLowerCase().split(/\s+/).includes(relation);
    const typed = !type || parseMediaType(parameters.get('type')).type === type;
    return related && typed && URL.canParse(target, base.href) ? new URL(target, base).href : [];
  });
}

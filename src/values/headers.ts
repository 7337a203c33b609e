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

/** Whether a media type is JSON of any kind. */
export const isJsonType = (type: string): boolean => type === 'application/json' || type.endsWith('+json');

/** The relation of a link to a JSON-LD context, and the profile of a script that is one. */
export const CONTEXT = 'http://www.w3.org/ns/json-ld#context';

/** The context that a Link header names. It holds for plain JSON only. */
export function contextInLink(type: string, header: string | undefined, base: URL): string | undefined {
  if (!isJsonType(type) || type === 'application/ld+json') return undefined;
  const targets = linkTargets(header ?? '', base, CONTEXT);
  if (targets.length > 1) throw new Error('The response names more than one context (multiple context link headers).');
  return targets[0]?.replace(/(?<=^\w+:\/\/)[^/?#]*@/, '');
}

// The parts of a MIME message: https://www.rfc-editor.org/rfc/rfc2046#section-5.1
import type { LineIndex } from '../../model/lines.js';

/** A part of a message, or the message itself. */
export interface Part {
  /** By lower-case name. */
  headers: Map<string, string>;
  /** The line of the file on which its body begins. */
  firstLine: number;
  /** The lines of its body, without their ends. */
  body: string[];
  /** True when the file ends before the boundary that should end this part. */
  isCutOff?: boolean;
}

/** A parameter of a header, such as the `charset` of a `Content-Type`. */
export function parameterOf(header: string | undefined, name: string): string | undefined {
  const [, quoted, bare] =
    new RegExp(String.raw`;\s*${name}\s*=\s*(?:"([^"]*)"|([^\s;]+))`, 'i').exec(header ?? '') ?? [];
  return quoted ?? bare;
}

/** Every part of a message, at any depth, in the order of the file. */
export function partsOf(text: string, lines: LineIndex): Part[] {
  const parts: Part[] = [];
  const boundaries = new Set<string>();
  const begin = (): Part => ({ headers: new Map(), firstLine: 0, body: [] });
  let [part, header] = [begin(), ''];
  for (let number = 1; lines.startOf(number) < text.length; number++) {
    const line = text.slice(lines.startOf(number), lines.startOf(number + 1)).replace(/\r?\n?$/, '');
    const delimiter = line.startsWith('--') ? line.slice(2).trimEnd() : '';
    if (boundaries.has(delimiter) || boundaries.has(delimiter.replace(/--$/, ''))) part = begin();
    else if (part.firstLine > 0) part.body.push(line);
    else if (line.trim() === '') {
      if (parts.length === 0 && part.headers.size === 0) continue;
      part.firstLine = number + 1;
      parts.push(part);
      const boundary = parameterOf(part.headers.get('content-type'), 'boundary');
      if (boundary) boundaries.add(boundary);
    } else if (/^\s/.test(line)) part.headers.set(header, `${part.headers.get(header) ?? ''}${line.trim()}`);
    else {
      const colon = line.indexOf(':');
      header = line.slice(0, Math.max(0, colon)).toLowerCase();
      part.headers.set(header, line.slice(colon + 1).trim());
    }
  }
  part.isCutOff = boundaries.size > 0;
  return parts;
}

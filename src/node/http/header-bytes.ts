// Headers are bytes. Most that go past ASCII are UTF-8, and the rest must go back to the server as they came.
import { isUtf8 } from 'node:buffer';

/** A byte of a cookie that is not UTF-8 is held as a private-use character, as in the encoding x-user-defined. */
const HELD = 0xf700;

function textOf(name: string, value: Buffer): string {
  if (isUtf8(value)) return value.toString();
  return value.toString('latin1').replace(/[\x80-\xff]/g, (character) => {
    const byte = character.charCodeAt(0);
    if (name === 'location') return `%${byte.toString(16).toUpperCase()}`;
    return name === 'set-cookie' ? String.fromCharCode(HELD + byte) : character;
  });
}

/** The values of each header, by its name in lower case, from names and values in turn. */
export function headersOf(raw: Buffer[]): Map<string, string[]> {
  const headers = new Map<string, string[]>();
  for (let at = 0; at < raw.length; at += 2) {
    const name = String(raw[at]).toLowerCase();
    const value = textOf(name, raw[at + 1] ?? Buffer.alloc(0));
    if (!headers.get(name)?.push(value)) headers.set(name, [value]);
  }
  return headers;
}

/** Headers as undici writes them, a character to a byte. */
export function inBytes(headers: Record<string, string>): Record<string, string> {
  const bytesOf = (text: string): string =>
    text.replace(/([\uf780-\uf7ff])|[^\uf780-\uf7ff]+/g, (part, held?: string) =>
      held ? String.fromCharCode(held.charCodeAt(0) - HELD) : Buffer.from(part).toString('latin1'),
    );
  return Object.fromEntries(Object.entries(headers).map(([name, text]) => [name, bytesOf(text)]));
}

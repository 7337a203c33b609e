// Text and attributes as a browser has them: with line feeds, and with their character references decoded.
import { decodeHTML, decodeHTMLAttribute } from 'entities/decode';
import type { Attributes } from './tags.js';

/** A text with a line feed for each line ending. */
export const withLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

/** Text between tags, decoded. */
export const decodeText = (text: string): string => (text.includes('&') ? decodeHTML(text) : text);

/** An attribute's value, decoded. */
export const decodeAttribute = (value: string): string =>
  value.includes('&') ? decodeHTMLAttribute(withLineFeeds(value)) : withLineFeeds(value);

/** Decodes the values in place. */
export function decodeAttributes(attributes: Attributes): Attributes {
  for (const [name, value] of attributes) if (/[&\r]/.test(value)) attributes.set(name, decodeAttribute(value));
  return attributes;
}

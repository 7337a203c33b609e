import { traitsOf } from '../model/catalogue/index.js';
import type { Finding } from '../model/finding.js';
import type { Span } from '../model/statement.js';
import { parseShorthand } from '../values/shorthand.js';

/** A finding that has a suggestion, with its place. */
export interface Correction extends Finding {
  span: Span;
  suggestion: string;
  replaces: string;
}

/** A whole unescaped value with the correction made, or undefined if the correction is not about this value. */
export function corrected(value: string, { rule, replaces, suggestion }: Correction): string | undefined {
  const { corrects } = traitsOf(rule.code);
  // Space around text is no part of its fault.
  if (value.trim() === replaces.trim())
    return corrects === 'text' ? value.replace(value.trim(), () => suggestion.trim()) : suggestion;
  if (corrects !== 'shorthand-key') return undefined;
  const token = parseShorthand(value).find(({ key }) => key === replaces);
  return token && value.slice(0, token.offset) + suggestion + value.slice(token.offset + replaces.length);
}

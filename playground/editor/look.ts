import { html } from '@codemirror/lang-html';
import { json, jsonLanguage } from '@codemirror/lang-json';
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { turtle } from '@codemirror/legacy-modes/mode/turtle';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Format, OutputForm } from '../../src/index.js';
import { hangingIndent } from './hanging-indent.js';

const page = html({
  autoCloseTags: false,
  nestedLanguages: [{ tag: 'script', attrs: ({ type }) => /json/i.test(type ?? ''), parser: jsonLanguage.parser }],
});
const triples = StreamLanguage.define(turtle);

/** The highlighting of each syntax. */
export const LANGUAGES: Record<Format | OutputForm, Extension> = {
  jsonld: json(),
  html: page,
  markdown: page,
  mhtml: page,
  rdfxml: page,
  yamlld: [],
  turtle: triples,
  trig: triples,
  ntriples: triples,
  nquads: triples,
  canonical: triples,
};

const colours = HighlightStyle.define([
  { tag: [tags.propertyName, tags.attributeName, tags.keyword], color: 'var(--code-name)' },
  { tag: [tags.string, tags.attributeValue], color: 'var(--code-text)' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.tagName], color: 'var(--code-word)' },
  { tag: [tags.comment, tags.meta, tags.punctuation], color: 'var(--muted)' },
]);

const marks = ['error', 'warning', 'info'].flatMap((severity) => [
  [`.cm-lintRange-${severity}`, { '--mark': `var(--${severity})`, backgroundColor: `var(--${severity}-wash)` }],
  [`.cm-lint-marker-${severity}`, { content: 'normal', background: `var(--${severity})` }],
  [`.cm-diagnostic-${severity}`, { borderLeft: `3px solid var(--${severity})` }],
]);

/** The colours are the page's own variables, so the editor follows light and dark with it. */
const theme = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.7', fontVariantLigatures: 'none' },
  '.cm-content': { padding: '12px 0', caretColor: 'var(--ink)' },
  '.cm-line': { padding: '0 16px 0 6px' },
  '.cm-content ::selection': { background: 'var(--selection)' },
  '.cm-gutters': { background: 'var(--panel)', color: 'var(--faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 4px 0 14px', minWidth: '38px' },
  '.cm-placeholder': { color: 'var(--muted)' },
  '.cm-lintRange': {
    backgroundImage: 'none !important',
    textDecoration: 'underline wavy var(--mark) 1px',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '4px',
    borderRadius: '3px',
  },
  '.cm-lint-marker': { width: '7px', height: '7px', margin: '5px 0 0 2px', borderRadius: '50%' },
  '.cm-tooltip': {
    background: 'var(--panel)',
    border: '1px solid var(--line-strong)',
    borderRadius: '8px',
    boxShadow: 'var(--shadow)',
    maxWidth: 'min(440px, 90vw)',
    maxHeight: '50vh',
    overflow: 'auto',
  },
  '.cm-diagnostic': { padding: '8px 12px', font: '13px/1.45 var(--sans)', overflowWrap: 'anywhere' },
  '.cm-diagnosticAction': {
    display: 'block',
    margin: '6px 0 0',
    padding: '3px 10px',
    borderRadius: '6px',
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)', minWidth: '0', maxHeight: '15em' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px', lineHeight: '1.5' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': { background: 'var(--selection)', color: 'inherit' },
  '.cm-completionMatchedText': { textDecoration: 'none', color: 'var(--accent)', fontWeight: '700' },
  '.cm-completionDetail': { marginLeft: '12px', font: '12px var(--sans)', color: 'var(--muted)' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
  '.term': { padding: '8px 12px', font: '13px/1.45 var(--sans)', overflowWrap: 'anywhere' },
  '.term a': { color: 'var(--accent)', fontWeight: '600', textDecoration: 'none' },
  '.term p': { margin: '4px 0 0' },
  '.term .meaning': { maxHeight: '12em', overflowY: 'auto' },
  '.term .meaning ~ p': { color: 'var(--muted)' },
  '.cm-tooltip.cm-completionInfo': { padding: '8px 12px', font: '13px/1.45 var(--sans)' },
  ...Object.fromEntries(marks),
});

/**
 * Makes an editor within an element. It lives in a shadow root, where CodeMirror adopts its style sheets: in the
 * document it would write a `<style>`, which the Content-Security-Policy forbids.
 */
export function mountView(host: HTMLElement, label: string, extensions: Extension, doc = ''): EditorView {
  const root = host.attachShadow({ mode: 'open' });
  const look = [theme, syntaxHighlighting(colours), lineNumbers(), highlightSpecialChars(), EditorView.lineWrapping];
  const name = EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' });
  return new EditorView({ root, parent: root, doc, extensions: [look, hangingIndent, name, extensions] });
}

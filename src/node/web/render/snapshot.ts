import type { CDPSession } from 'playwright-core';
import { VOID } from '../../../read/html/element-kinds.js';
import { APPEARANCE, RENDERED_MARK } from '../../../read/html/rendered.js';

/**
 * Writes out a page's tree. The browser's own serializer leaves out shadow trees, which search engines see, and lets
 * the text of a script end the script. It is text, since a bundler would rewrite a function.
 */
const SERIALIZER = String.raw`(() => {
  const VOID = new Set(${JSON.stringify([...VOID])});
  const RAW_TEXT = /^(?:script|style|xmp|iframe|noembed|noframes|noscript)$/;
  const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
  const escaped = (text, pattern) => text.replace(pattern, (character) => ESCAPES[character]);
  // The fields of a form hide the form's own properties of the same name.
  const own = (element, name) => Reflect.get(Element.prototype, name, element);

  // JSON reads both escapes as the characters that they replace.
  function rawText(element, name) {
    const text = own(element, 'textContent').replace(new RegExp('</(?=' + name + ')', 'gi'), '<\\/');
    return name === 'script' && /<script/i.test(text) ? text.replaceAll('<!--', '<\\u0021--') : text;
  }

  const NEVER_SHOWN = /^(?:head|title|meta|link|base|script|style|template)$/;
  const hasText = (element) => [...own(element, 'childNodes')].some((node) => node instanceof Text && node.data.trim());

  function appearanceOf(element) {
    const { display, opacity, visibility, textDecorationLine } = getComputedStyle(element);
    // Visibility is inherited, and a child can take it back. An element that is not in the layout has no styles.
    const isHidden = !display || display === 'none' || opacity === '0' || (visibility !== 'visible' && hasText(element));
    return [isHidden && 'hidden', textDecorationLine.includes('line-through') && 'struck'].filter(Boolean).join(' ');
  }

  function childrenOf(element) {
    if (element instanceof HTMLTemplateElement) return [...element.content.childNodes];
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    if (assigned.length) return assigned;
    const children = [...own(element, 'childNodes')];
    const shadow = own(element, 'shadowRoot');
    // A child that no slot takes is not shown, and is still data.
    return shadow ? [...shadow.childNodes, ...children.filter((child) => !child.assignedSlot)] : children;
  }

  let html = '';
  for (const pending = [...document.childNodes].reverse(); pending.length; ) {
    const node = pending.pop();
    if (typeof node === 'string') html += node;
    else if (node instanceof Text) html += escaped(node.data, /[&<>\r]/g);
    else if (node instanceof Comment) html += '<!--' + node.data.replace(/(^-?|--!?)>/g, '$1&gt;') + '-->';
    else if (node instanceof DocumentType) html += '<!DOCTYPE html>';
    else if (node instanceof Element) {
      const name = own(node, 'localName');
      html += '<' + name;
      for (const each of own(node, 'attributes')) html += ' ' + each.name + '="' + escaped(each.value, /[&<>"\r]/g) + '"';
      const appearance = NEVER_SHOWN.test(name) ? '' : appearanceOf(node);
      html += appearance ? ' ${APPEARANCE}="' + appearance + '">' : '>';
      if (VOID.has(name)) continue;
      pending.push('</' + name + '>');
      if (RAW_TEXT.test(name) && !(name === 'noscript' && node.firstElementChild)) html += rawText(node, name);
      else for (const child of childrenOf(node).reverse()) pending.push(child);
    }
  }
  return html.length > LIMIT ? null : html;
})()`;

/** The text of a page as it is now. It is taken in a world of its own, where the page's scripts have changed nothing. */
export async function snapshot(session: CDPSession, frameId: string, sizeLimit: number): Promise<string> {
  const { executionContextId: contextId } = await session.send('Page.createIsolatedWorld', { frameId });
  const expression = SERIALIZER.replace('LIMIT', String(sizeLimit));
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', { expression, contextId });
  if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
  if (typeof result.value !== 'string') throw new Error('It is larger than the limit "documentSize".');
  return RENDERED_MARK + result.value;
}

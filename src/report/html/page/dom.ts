// Makes the elements of the report and of the playground.
import { isUrl } from '../../result.js';

/** What an element can hold. A string always becomes text, never markup. */
export type Child = Node | string | false | undefined | Child[];

/** The nodes and texts that a child stands for. */
export const flattened = (child: Child): (Node | string)[] =>
  Array.isArray(child) ? child.flatMap(flattened) : child ? [child] : [];

/** The kind of element that a selector makes. */
type ElementOf<Selector> = Selector extends `${infer Tag}.${string}`
  ? ElementOf<Tag>
  : Selector extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[Selector]
    : HTMLElement;

/** Makes an element from its tag and classes, as in `p.facts`. */
export function element<Selector extends string>(selector: Selector, ...children: Child[]): ElementOf<Selector> {
  const [tag = '', ...classes] = selector.split('.');
  const made = document.createElement(tag);
  if (classes.length) made.className = classes.join(' ');
  fill(made, children);
  return made as ElementOf<Selector>;
}

/** Replaces what an element holds. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  parent.replaceChildren(...flattened(children));
}

/** Gives an element attributes. */
export function having<Target extends HTMLElement>(
  target: Target,
  attributes: Record<string, string | boolean>,
): Target {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}

/** Makes a button with some classes, as in `button.primary`. */
export function button(
  selector: `button.${string}`,
  onclick: (event: MouseEvent) => void,
  ...children: Child[]
): HTMLButtonElement {
  return Object.assign(element(selector, children), { type: 'button', onclick });
}

/** A link to another site, which opens in a new tab. Only a web address becomes one. */
export function outsideLink(url: string, text: string): HTMLAnchorElement | false {
  return isUrl(url) && having(element('a.link', text), { href: url, target: '_blank', rel: 'noreferrer' });
}

/** An element that the page is known to have. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

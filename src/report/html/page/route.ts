import { element, having, type Child } from './dom.js';

/** What is shown. It lies in the fragment of the address, so that the back button and links to a view work. */
export type Route = Partial<
  Record<'view' | 'search' | 'severity' | 'status' | 'type' | 'feature' | 'page', string | undefined>
>;

/** The route of the address. */
export const currentRoute = (): Route => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** The fragment of a route. */
export function fragmentOf(route: Route): string {
  const entries = Object.entries(route).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `#${entries.length ? new URLSearchParams(entries) : 'report'}`;
}

/** A link within the report. */
export function linkTo(route: Route, selector: string, ...children: Child[]): HTMLElement {
  return having(element(selector, children), { href: fragmentOf(route) });
}

import { SCOPES, type Scope } from './element-kinds.js';
import type { MarkedElement } from './page-data.js';

/** An element whose end has not come yet. */
export interface OpenElement {
  name: string;
  /** Its start tag, by offset in the page. */
  start: number;
  end: number;
  /** Its place in the stack. */
  depth: number;
  /** Whether it belongs to SVG or MathML. */
  foreign: boolean;
  /** The next open element of the same name, further out. */
  outerOfName: OpenElement | undefined;
  /** True when its end tag has come, but an element inside it is still open. */
  ended: boolean;
  /** Its place in the page's tree, once it has one. */
  kept: MarkedElement | undefined;
}

/** The stack of open elements. No question walks it, so that stray end tags in a deep page cost nothing. */
export class OpenElements {
  readonly stack: OpenElement[] = [];
  /** Whether a `form` has started whose end tag has not come. Until it does, browsers ignore any other. */
  inForm = false;
  private readonly innermost = new Map<string, OpenElement | undefined>();
  /** For each scope, the depths of the open elements that bound it. */
  private readonly bounds = {} as Record<Scope, number[]>;
  private readonly boundsByName = new Map<string, number[][]>();

  constructor(private readonly onClose: (element: OpenElement) => void) {
    for (const scope of Object.keys(SCOPES) as Scope[]) {
      const depths = (this.bounds[scope] = []);
      for (const name of SCOPES[scope]) {
        if (!this.boundsByName.get(name)?.push(depths)) this.boundsByName.set(name, [depths]);
      }
    }
  }

  /** The innermost element. The root is always open. */
  get current(): OpenElement {
    return this.stack[this.stack.length - 1] as OpenElement;
  }

  /** Opens an element inside the current one. */
  push(name: string, start: number, end: number, foreign: boolean): OpenElement {
    const depth = this.stack.length;
    const element: OpenElement = {
      name,
      start,
      end,
      depth,
      foreign,
      outerOfName: this.innermost.get(name),
      ended: false,
      kept: undefined,
    };
    this.stack.push(element);
    this.innermost.set(name, element);
    const bounds = this.boundsByName.get(name);
    if (bounds) for (const depths of bounds) depths.push(depth);
    return element;
  }

  /** The innermost open element of a name, unless it lies outside the scope. */
  find(name: string, scope?: Scope): OpenElement | undefined {
    const element = this.innermost.get(name);
    return element && scope && element.depth < (this.bounds[scope].at(-1) ?? 0) ? undefined : element;
  }

  /** Closes an element and all inside it. */
  close(element: OpenElement | undefined): void {
    while (element && this.stack.length > 0 && (this.stack.length > element.depth || this.current.ended)) {
      const closed = this.stack.pop() as OpenElement;
      if (!closed.ended) this.forget(closed);
      this.onClose(closed);
    }
  }

  /** Closes the innermost element of its name as soon as those inside it have closed. */
  closeLater(element: OpenElement): void {
    if (element === this.current) return this.close(element);
    element.ended = true;
    this.forget(element);
  }

  private forget({ name, outerOfName, depth }: OpenElement): void {
    this.innermost.set(name, outerOfName);
    const bounds = this.boundsByName.get(name);
    if (!bounds) return;
    for (const depths of bounds) {
      if (depths[depths.length - 1] === depth) depths.pop();
      else depths.splice(depths.lastIndexOf(depth), 1);
    }
  }
}

import type { Page, PageElement, PageValue } from '../../../model/page.js';
import type { Source } from '../../../model/source.js';
import type { Span } from '../../../model/statement.js';
import { isRendered } from '../rendered.js';
import { Elements } from './elements.js';
import { readHead, type Head } from './head.js';
import { Text } from './text.js';

/** A page that reads each of its parts on first use. The pass for its data has found the canonical link and the robots tags. */
export class LazyPage implements Page {
  private knownHead: Head | undefined;
  private knownText: Text | undefined;
  private elements: Elements | undefined;

  constructor(
    private readonly source: Source,
    private readonly span: Span,
    private readonly isXml: boolean,
    private readonly base: string | undefined,
    readonly canonical: PageValue | undefined,
    readonly robots: readonly PageValue[],
  ) {}

  get isWhole(): boolean {
    return this.head.isWhole;
  }

  get isRendered(): boolean {
    return isRendered(this.source, this.span);
  }

  get lang(): Page['lang'] {
    return this.head.lang;
  }

  get title(): Page['title'] {
    return this.head.title;
  }

  get meta(): Page['meta'] {
    return this.head.meta;
  }

  get alternates(): Page['alternates'] {
    return this.head.alternates;
  }

  get headings(): Page['headings'] {
    return this.text.headings;
  }

  get text(): Text {
    return (this.knownText ??= new Text(this.source, this.span, this.isXml));
  }

  elementAt(offset: number): PageElement {
    return (this.elements ??= new Elements(this.source, this.span, this.isXml)).at(offset);
  }

  private get head(): Head {
    return (this.knownHead ??= readHead(this.source, this.span, this.isXml, this.base));
  }
}

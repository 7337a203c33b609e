import { counted } from '../../../report/wording.js';

const REASONS = {
  robots: 'that robots.txt disallows',
  dead: 'that a page links to and the server does not have',
  leaves: 'with a redirect to outside the crawl',
  listed: 'that a sitemap lists on another origin',
  action: 'that could change something, such as a cart or a login',
  nofollow: 'that only nofollow links lead to',
  copy: 'with the same data as its canonical page',
  invalid: 'that a sitemap lists in a form that is not valid',
  file: 'with a file that is not a page',
};
const ADVICE: Partial<Record<Reason, string>> = {
  robots: ' On your own site, use --ignore-robots.',
  action: ' --follow-all follows such links.',
  nofollow: ' --follow-all follows such links.',
};
const MOST_COUNTED = 10_000;
const MOST_SHOWN = 3;

/** Why a crawl does not check a URL. */
export type Reason = keyof typeof REASONS;

/** Counts what a crawl leaves out, so that it can be said in a few lines. */
export class LeftOut {
  private readonly byReason = new Map<Reason, Set<string>>();

  add(reason: Reason, description: string): void {
    const known = this.byReason.get(reason) ?? new Set();
    this.byReason.set(reason, known);
    if (known.size < MOST_COUNTED) known.add(description);
  }

  /** Takes back a URL that is visited after all, since another link or a sitemap has it. */
  forget(address: string): void {
    for (const reason of ['action', 'nofollow'] as const) this.byReason.get(reason)?.delete(address);
  }

  /** One sentence for each reason. */
  sentences(): string[] {
    return [...this.byReason]
      .filter(([, known]) => known.size)
      .map(([reason, known]) => {
        const count = `${known.size < MOST_COUNTED ? '' : 'at least '}${counted(known.size, 'URL')}`;
        const shown = [...known].slice(0, MOST_SHOWN).join(', ') + (known.size > MOST_SHOWN ? ' and more' : '');
        return `Skipped ${count} ${REASONS[reason]}: ${shown}.${ADVICE[reason] ?? ''}`;
      });
  }
}

// Compares two builds of a shop, beside checking both.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure, here, sideBySide, weighed } from './measure.js';

const PROSE = '<p>A lamp of brass and linen, made by hand on the quay. <a href="/lamps/">More lamps</a></p>\n'.repeat(
  200,
);

/** @type {(number: number, price: number) => string} */
function page(number, price) {
  const url = `https://example.com/lamps/${number}/`;
  const firm = {
    '@type': 'Organization',
    '@id': 'https://example.com/#firm',
    name: 'Quay Lamps',
    url: 'https://example.com/',
  };
  const crumbs = ['Home', 'Lamps'].map((name, index) => ({
    '@type': 'ListItem',
    position: index + 1,
    name,
    item: `https://example.com/${index ? 'lamps/' : ''}`,
  }));
  const product = {
    '@type': 'Product',
    name: `Lamp ${number}`,
    sku: `L${number}`,
    url,
    image: `${url}lamp.jpg`,
    description: `Lamp ${number} is of brass and linen. `.repeat(8),
    offers: { '@type': 'Offer', price, priceCurrency: 'EUR', availability: 'https://schema.org/InStock' },
  };
  const graph = [firm, { '@type': 'BreadcrumbList', itemListElement: crumbs }, product];
  const data = JSON.stringify({ '@context': 'https://schema.org', '@graph': graph });
  return `<!doctype html><title>Lamp ${number}</title><script type="application/ld+json">${data}</script><h1>Lamp ${number}</h1>${PROSE}`;
}

/** @type {(folder: string, pages: number, every: number) => string} */
function shop(folder, pages, every) {
  mkdirSync(folder);
  for (let number = 0; number < pages; number++)
    writeFileSync(join(folder, `${number}.html`), page(number, 20 + (number % 90) + Number(number % every === 0)));
  return folder;
}

/**
 * Writes the rows for a site on which a tenth of the pages has changed, and one on which all have.
 * @param {string} temporary
 * @param {(...cells: string[]) => void} row
 * @returns {void}
 */
export function compareCases(temporary, row) {
  /** @type {(name: string, pages: number, every: number) => string} */
  const site = (name, pages, every) => shop(join(temporary, `${name}-${pages}`), pages, every);
  /** @type {(...args: string[]) => string[]} */
  const command = (...args) => [here('../../dist/cli/main.js'), ...args, '--no-config', '--profile', 'google'];
  const old = site('old', 10_000, Infinity);
  const some = site('some', 10_000, 10);
  const runs = sideBySide(3, weighed, {
    small: command('compare', site('old', 1000, Infinity), site('some', 1000, 10)),
    some: command('compare', old, some),
    all: command('compare', old, site('all', 10_000, 1)),
    checked: command(old, some, '--format', 'summary'),
  });
  /** @type {(run: typeof runs.some) => string} */
  const cost = ({ seconds, megabytes }) => `${figure(seconds)} s, ${figure(megabytes)} MB`;
  /** @type {(work: string, run: typeof runs.some, name: string, other: typeof runs.some) => void} */
  const beside = (work, run, name, other) =>
    row(work, cost(run), `${name}: ${cost(other)}`, `${figure(run.seconds / other.seconds)} × the time`, '');
  beside('Compare 10,000 pages, a tenth changed', runs.some, '1,000 pages', runs.small);
  beside('Compare 10,000 pages, a tenth changed', runs.some, 'checking both', runs.checked);
  beside('Compare 10,000 pages, all changed', runs.all, 'checking both', runs.checked);
}

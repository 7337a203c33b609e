// A comparison in the looks of the HTML report. It needs no script, so it also shows in the preview of a mail.
import type { Severity } from '../../model/report.js';
import assets from '../../report/html/assets.json';
import { documentHead } from '../../report/html/head.js';
import { printable, xmlEscaped } from '../../report/printable.js';
import { provenanceInWords } from '../../report/provenance.js';
import type { ReportSettings } from '../../report/reporter.js';
import { counted, grouped, withoutLinks } from '../../report/wording.js';
import { REGRESSION_RULES, type RegressionRuleName } from '../../rules/run/regressions.js';
import type { Change, Comparison, SideFailure } from '../comparison.js';
import { extent, headline, placeOf, toneOf, versionsOf } from './wording.js';

const TITLE = 'Changes in structured data';
const SECTIONS: [severity: Severity, title: string][] = [
  ['error', 'Regressions'],
  ['warning', 'To look at'],
  ['info', 'Other changes'],
];

const text = (content: string): string => xmlEscaped(printable(content));
const sign = (tone: string): string => `<span class="sign ${tone}" role="img" aria-label="${tone}"></span>`;
const items = (contents: string[]): string => contents.map((content) => `<li>${content}</li>`).join('\n');

const panel = (title: string, entries: string[]): string =>
  entries.length
    ? `<section class="panel"><h2 class="title">${title}</h2><ul class="entries">${items(entries)}</ul></section>`
    : '';

function changeEntry({ severity, rule, message, example, pages }: Change): string {
  const versions = versionsOf(example).map(([label, value]) => `<dt>${label}</dt><dd><code>${text(value)}</code></dd>`);
  const about = withoutLinks(REGRESSION_RULES[rule as RegressionRuleName].description).replaceAll('`', '');
  const list = `<ul class="places">${items(pages.map((page) => `<code>${text(page)}</code>`))}</ul>`;
  return `<article class="entry change">${sign(severity)}<h3>${text(message)}</h3>
<span class="pill ${severity}" title="${text(about)}">${rule}</span><div class="body">
<p class="facts">${pages.length > 1 ? 'For example' : 'At'} <code>${text(placeOf(example))}</code></p>
${versions.length ? `<div class="source"><dl class="versions">${versions.join('')}</dl></div>` : ''}
${pages.length > 1 ? `<details><summary>All ${counted(pages.length, 'page')}</summary>${list}</details>` : ''}</div></article>`;
}

const failureEntry = ({ side, source, failure }: SideFailure): string =>
  `<article class="entry">${sign('failed')}<h3>${text(source)}</h3><span class="pill">${side} side</span><p class="body">${text(failure)}</p></article>`;

const sideCard = (title: string, { input, pages }: Comparison['old']): string =>
  `<section class="card"><header><h2>${title}</h2></header><p class="figure"><strong>${grouped(pages)}</strong> ${pages === 1 ? 'page' : 'pages'}</p><p><code>${text(input)}</code></p></section>`;

/** A comparison for a site's owner: one file that makes no request. */
export function comparisonHtml(comparison: Comparison, { version, madeBy = { version } }: ReportSettings): string {
  const { changes, failures, notices } = comparison;
  const tone = toneOf(comparison).replace('good', 'valid');
  const panels = SECTIONS.map(([level, title]) =>
    panel(title, changes.filter(({ severity }) => severity === level).map(changeEntry)),
  );
  return `${documentHead(TITLE, version)}
<header class="masthead"><img src="${assets.icon}" alt="" width="34" height="34"><div><h1>${TITLE}</h1></div><p class="made">${text(provenanceInWords(madeBy))}</p></header>
<main>
<section class="verdict ${tone}">${sign(tone)}<div><h2>${headline(comparison)}</h2><p>${extent(comparison)}</p>
<ul class="notices">${items(notices.map(text))}</ul></div></section>
<div class="cards">${sideCard('Old', comparison.old)}${sideCard('New', comparison.new)}</div>
${panel('Not read', failures.map(failureEntry))}
${panels.join('\n')}
</main>
</html>
`;
}

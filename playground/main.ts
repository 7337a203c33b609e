// The page: where its text comes from, and where it goes.
import { byId } from '../src/report/html/page/dom.js';
import { keepDraft, keptDraft } from './draft.js';
import { EXAMPLES } from './examples.js';
import { acceptDrops, textOf } from './files.js';
import { draftOf, fragmentOf } from './link.js';
import type { Draft } from './protocol.js';
import { copy, notify } from './views/notice.js';
import { Workbench } from './workbench.js';

const fail = (error: Error): undefined => void notify(error.message, { failure: true });

/** A link in the address bar holds the text of the moment it was made, so it goes when the text changes. */
function forgetLink(): void {
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
}

const kept = keptDraft();
// A link that cannot be read must not look as if it held the example.
const first = await draftOf(location.hash).catch((error: Error) => fail(error) ?? kept ?? { text: '', profiles: [] });
const workbench = new Workbench(kept ?? first ?? EXAMPLES[0], forgetLink);

function openLink(draft: Draft | undefined): void {
  if (!draft || draft === kept) return;
  const { href } = location;
  workbench.load(draft, draft.text === workbench.draft.text ? undefined : 'Opened the shared link.');
  history.replaceState(null, '', href);
}

async function openFiles([file, ...others]: File[]): Promise<void> {
  const text = file && (await textOf(file).catch(fail));
  if (text === undefined) return;
  const notice = `Opened ${file?.name}${others.length > 0 ? ' only: the page checks one file at a time' : ''}.`;
  workbench.load({ text, profiles: workbench.draft.profiles }, notice);
}

async function share(): Promise<void> {
  history.replaceState(null, '', await fragmentOf(workbench.draft));
  await copy(location.href, 'Link copied. Anyone who has it can read the text.', 'The link is in the address bar.');
}

if (kept) openLink(first);
addEventListener('hashchange', async () => openLink(await draftOf(location.hash).catch(fail)));
byId('share').onclick = () => share().catch(fail);

const examples = byId<HTMLSelectElement>('examples');
examples.append(...EXAMPLES.map(({ title }) => new Option(title)));
/** The user's own work, which Undo brings back however many examples have been opened since. */
let displaced: Draft | undefined;
examples.onchange = () => {
  const example = EXAMPLES[examples.selectedIndex - 1];
  if (!EXAMPLES.some(({ text }) => text === workbench.draft.text)) displaced = workbench.draft;
  if (example) workbench.load(example, displaced && 'Opened the example.', displaced);
};
// The choice stays while the arrow keys move through the list.
examples.onblur = () => (examples.selectedIndex = 0);

const picker = byId<HTMLInputElement>('file');
byId('open').onclick = () => picker.click();
picker.onchange = () => openFiles([...(picker.files ?? [])]).finally(() => (picker.value = ''));
acceptDrops(openFiles);
byId('clear').onclick = () => workbench.load({ text: '', profiles: workbench.draft.profiles }, 'Cleared the text.');

// A browser may discard a hidden tab with no further event.
document.addEventListener('visibilitychange', () => keepDraft(workbench.draft));
addEventListener('beforeunload', (event) => {
  if (!keepDraft(workbench.draft)) event.preventDefault();
});

import { button, byId, element, fill } from '../../src/report/html/page/dom.js';

const SHOWN_FOR = 8000;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Takes the notice away. */
export function dismiss(): void {
  clearTimeout(timer);
  fill(byId('notice'));
}

/** Tells the user something. A failure, and a notice that can be undone, stay until they are dismissed. */
export function notify(text: string, { failure = false, undo }: { failure?: boolean; undo?: () => void } = {}): void {
  dismiss();
  if (!failure && !undo) timer = setTimeout(dismiss, SHOWN_FOR);
  const close = Object.assign(button('button.close', dismiss, '×'), { ariaLabel: 'Dismiss' });
  const parts = [element('span', text), undo && button('button.undo', undo, 'Undo'), close];
  fill(byId('notice'), element(failure ? 'div.toast.failure' : 'div.toast', ...parts));
}

/** Puts text on the clipboard, and says whether that worked. Pages that are not served securely have no clipboard. */
export async function copy(text: string, done: string, refused: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    notify(refused);
  }
}

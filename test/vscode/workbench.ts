import type { Browser } from 'playwright-core';

const ATTEMPTS = 8;
const ATTEMPT = { timeout: 20_000 };

/** Opens a folder in the editor, and works it as a user does. */
export async function openWorkbench(browser: Browser, origin: string, folder: string) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 1000 }, serviceWorkers: 'block' });
  await context.route(new RegExp(`^(?!${origin}/)https?:`), (route) => route.abort());
  const page = await context.newPage();
  page.setDefaultTimeout(180_000);
  const { keyboard } = page;
  await page.goto(`${origin}/?folder=${encodeURIComponent(folder)}`);
  await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();

  /** The editor drops keys that come before it is ready, and closes its pop-ups when the focus moves. */
  async function insist<T>(action: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await action();
      } catch (error) {
        if (attempt === ATTEMPTS) throw error;
        console.warn(`Trying again: ${error.message}`);
        await keyboard.press('Escape');
      }
    }
  }

  /** Types into the box at the top, and takes the entry with this label. */
  const pick = (typed: string, label: string) =>
    insist(async () => {
      await keyboard.press('Control+p');
      await page.locator('.quick-input-box input').fill(typed, ATTEMPT);
      await page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).first().click(ATTEMPT);
    });
  const run = (command: string) => pick(`>${command}`, command);

  /** Opens a file at a line and column. It is picked by its name, which no other file may have. */
  async function open(file: string, line = 1, column = 1) {
    const path = file.startsWith('/') ? file : `${folder}/${file}`;
    await insist(async () => {
      await pick(`${path}:${line}:${column}`, path.split('/').at(-1)!);
      await page.locator(`.monaco-editor.focused[data-uri$="${path}"]`).waitFor(ATTEMPT);
      await page.locator('.statusbar').getByText(`Ln ${line}, Col ${column}`, { exact: true }).waitFor(ATTEMPT);
    });
  }

  /** Presses a key at a place in a file, and waits for a pop-up that holds this text. */
  const ask = (place: [string, number, number], keys: string[], popup: string, hasText: string) =>
    insist(async () => {
      await open(...place);
      for (const key of keys) await keyboard.press(key);
      await page.locator(popup, { hasText }).waitFor(ATTEMPT);
    });

  await run('Problems: Focus on Problems View');
  return {
    page,
    run,
    open,
    insist,
    /** Every entry of the list of problems, as "file severity code". */
    async problems() {
      const labels = await page
        .locator('.markers-panel .monaco-list-row')
        .evaluateAll((rows) =>
          rows
            .sort((a, b) => Number(a.dataset.index) - Number(b.dataset.index))
            .map((row) => [
              row.querySelector('.label-name')?.textContent,
              row.ariaLabel,
              row.querySelector('.marker-source')?.textContent,
              row.querySelector('.marker-code')?.textContent,
            ]),
        );
      let file;
      return labels.flatMap(([name, label, source, code]) => {
        file = name ?? file;
        return name ? [] : `${file} ${label.split(':')[0]} ${source} ${code}`;
      });
    },
    async quickFix(place: [string, number, number], title: string) {
      await ask(place, ['Control+.'], '.action-widget .monaco-list-row.focused', title);
      await keyboard.press('Enter');
    },
    async complete(place: [string, number, number], label: string) {
      await ask(place, ['Control+Space'], '.suggest-widget.visible .monaco-list-row.focused', label);
      await keyboard.press('Enter');
    },
    hover: (place: [string, number, number], text: string) =>
      ask(place, ['Control+k', 'Control+i'], '.monaco-hover:visible', text),
    /** The text in the editor. */
    text: async () => (await page.locator('.editor-instance .view-lines').innerText()).replaceAll('\u00a0', ' '),
    save: () => run('File: Save'),
    trust: () =>
      insist(async () => {
        await page.locator('.statusbar').getByText('Restricted Mode').click(ATTEMPT);
        await page
          .locator('.workspace-trust-editor')
          .getByRole('button', { name: /^Trust\b(?! Parent)/ })
          .first()
          .click(ATTEMPT);
        await page.locator('.workspace-trust-editor.trusted').waitFor(ATTEMPT);
        await keyboard.press('Escape');
      }),
  };
}

// Takes docs/playground.png: the first example, with a list of values to complete. Run it in a built checkout that has
// Chromium: npx tsx scripts/playground-picture.ts
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../test/browser/chromium.js';
import { buildPlayground } from './playground-build.js';
import { serveFiles } from './playground-server.js';

const files = await buildPlayground();
// The picture is committed, and schema.org's descriptions are not.
for (const name of files.keys()) if (name.startsWith('descriptions-')) files.delete(name);
const site = await serveFiles(files, 0, '/');
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
await page.goto(site.url);
await page.locator('#results[aria-busy=false]').waitFor();
await page.locator('.cm-line', { hasText: '"availability"' }).first().click();
await page.keyboard.press('End');
const line = await page.locator('.cm-line', { hasText: '"availability"' }).first().textContent();
const value = /"[^"]*",?$/.exec(line ?? '')?.[0] ?? '';
for (let step = 1; step < value.length; step++) await page.keyboard.press('ArrowLeft');
await page.keyboard.press('Control+Space');
await page.getByRole('listbox').waitFor();
await page.screenshot({ path: fileURLToPath(new URL('../docs/playground.png', import.meta.url)) });
await browser.close();
site.server.close();

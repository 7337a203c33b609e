import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import { OptionError } from '../../../model/options.js';
import type { BatchOptions } from '../../batch-options.js';
import { causeOf, codeOf } from '../../cause.js';

const COMMANDS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'];
const APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** The browser gets no network of its own: whatever a page asks for goes through the run's client, or nowhere. */
const FLAGS = [
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--no-proxy-server',
  '--force-webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--webrtc-ip-handling-policy=disable_non_proxied_udp',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Where browsers are installed on Linux, macOS and Windows. */
function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  const folders = env.PATH?.split(delimiter).filter(isAbsolute) ?? [];
  const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => env[name] ?? []);
  return [
    ...COMMANDS.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...APPLICATIONS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...PROGRAMS.flatMap((program) => roots.map((root) => join(root, program))),
  ];
}

async function loadPlaywright(): Promise<BrowserType> {
  try {
    return (await import('playwright-core')).chromium;
  } catch (error) {
    if (!codeOf(error)?.endsWith('MODULE_NOT_FOUND')) throw error;
    throw new OptionError(
      '--render needs the package playwright-core. Install it where sdo-validate is installed: npm install playwright-core',
    );
  }
}

function findBrowser(given: string | undefined, chromium: BrowserType): string {
  const found = (given ? [given] : [...usualPlaces(process.env), chromium.executablePath()]).find(existsSync);
  if (found) return found;
  throw new OptionError(
    given
      ? `There is no browser at ${given}.`
      : '--render needs Chrome or Chromium, and found neither. Install one, or give its path with --browser or CHROME_PATH.',
  );
}

/** Starts the user's browser, with a folder for its temporary files. It throws an OptionError that says what to install. */
export async function launchBrowser({ browser, onNotice }: BatchOptions, scratch: string): Promise<Browser> {
  const chromium = await loadPlaywright();
  const executablePath = findBrowser(browser ?? process.env.CHROME_PATH, chromium);
  // Signals are the caller's to answer. Chromium has no sandbox for root.
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  const settings = { executablePath, args: FLAGS, env: { ...process.env, TMPDIR: scratch }, ...signals };
  const chromiumSandbox = process.getuid?.() !== 0;
  try {
    return await chromium.launch({ ...settings, chromiumSandbox }).catch((error) => {
      if (!chromiumSandbox || !/sandbox/i.test(causeOf(error))) throw error;
      onNotice?.(executablePath, 'This system does not let the browser use its sandbox, so pages run without it.');
      return chromium.launch(settings);
    });
  } catch (error) {
    throw new OptionError(`The browser ${executablePath} did not start: ${browserCause(error)}`);
  }
}

/** The sentence of one of Playwright's errors, without the name of the call and the log. */
export function browserCause(error: unknown): string {
  return causeOf(causeOf(error).replace(/^\w+\.\w+: |\n.*/gs, ''));
}

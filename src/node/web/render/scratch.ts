import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const folders = new Set<string>();

/**
 * Playwright kills the browser and removes its profile when the process exits, but not when a signal ends it. So a
 * signal that nothing else listens for becomes an exit, with the status that a shell gives for the signal.
 */
function onSignal(signal: NodeJS.Signals): void {
  // Another listener may count the listeners in the same way.
  process.off(signal, onSignal);
  if (!process.listenerCount(signal)) process.exit(128 + constants.signals[signal]);
}

function removeAll(): void {
  for (const folder of folders) removeScratch(folder);
}

/** Makes a folder for a browser's temporary files. Until it is removed, the end of the process leaves none of them. */
export function makeScratch(): string {
  if (!folders.size) for (const signal of SIGNALS) process.prependListener(signal, onSignal);
  // The name is short, since the folder holds a socket, whose path may have about 100 characters.
  const folder = mkdtempSync(join(tmpdir(), 'sdv'));
  folders.add(folder);
  removeScratchLast();
  return folder;
}

/** Puts the removal at exit after Playwright's killing of a browser that has just started. */
export function removeScratchLast(): void {
  process.off('exit', removeAll).on('exit', removeAll);
}

export function removeScratch(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Windows keeps a file that a dying process has open. The folder is then left to the system.
  }
  folders.delete(folder);
  if (folders.size) return;
  process.off('exit', removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

import { readFileSync } from 'node:fs';
import { inFolder, write } from './node/fixtures.js';

/** The fences of a page of the manual. One with a title is a file. */
export const fencesOf = (page: string) => [
  ...readFileSync(new URL(`../docs/${page}`, import.meta.url), 'utf8').matchAll(
    /^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm,
  ),
];

/** The fences of a page, with its files written to a new folder. */
export function laidOut(page: string) {
  inFolder();
  for (const [, , title, body] of fencesOf(page)) if (title) write({ [title]: body });
  return (language: string) => fencesOf(page).flatMap((fence) => (fence[1] === language ? fence[3] : []));
}

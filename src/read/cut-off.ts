/** How much of a page that was cut off comes before a script that is left open, whose JSON would seem to be broken. */
export function lengthWithoutOpenScript(page: string): number {
  const last = [...page.matchAll(/<(\/?)script/gi)].at(-1);
  return last && !last[1] ? last.index : page.length;
}

const SIGNS = [
  // The end of a key
  /(?<!\\)["'”’]\s*:\s*(?:["'“‘{[\d-]|true|false|null|$)/,
  // The end of one item and the start of the next
  /(?<!\\)["'”’]\s*,\s*["'“‘]/,
  // A key that begins a line. Prose has a capital there, and a URL two slashes.
  /[\r\n][ \t]*(?:["'“‘][@\w]+["'”’]|@?[a-z]\w*)[ \t]*:(?!\/\/)/,
  // The end of an object or array and the start of the next
  /["'”’]\s*[}\]]\s*,\s*["'“‘{[]/,
];

/** Whether what was read as the inside of one broken string looks like several members or items. */
export const holdsStructure = (content: string): boolean => SIGNS.some((sign) => sign.test(content));

/**
 * `{ ...first, ...second }`, for code that runs for each document or finding. Node.js 20 gives a hidden class of its
 * own to every object that begins with a spread and then gains a key, which slows all code that reads it.
 */
export const merged = <First extends object, Second extends object>(first: First, second: Second): First & Second =>
  Object.assign({}, first, second);

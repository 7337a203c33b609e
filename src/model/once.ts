/** Loads a module on first use. Even for a loaded module, `import()` costs as much as checking a small document. */
export function once<Module>(load: () => Promise<Module>): () => Promise<Module> {
  let loading: Promise<Module> | undefined;
  return () => (loading ??= load());
}

/** A subclass of this adds its private fields to the object that it is given. */
const Host = function (host: object) {
  return host;
} as unknown as new (host: object) => object;

/**
 * Computes a value once for each object, and forgets it with the object. Further arguments must not change it.
 * The value lies in a private field of the object. In a WeakMap, one that refers to its document would carry all of
 * that past the collections of young objects.
 */
export function oncePer<Key extends object, Rest extends unknown[], Value>(
  compute: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  class Memo extends Host {
    #value: Value | undefined;

    static of(key: Key, ...rest: Rest): Value {
      if (#value in key) return key.#value as Value;
      const value = compute(key, ...rest);
      ((#value in key ? key : new Memo(key)) as Memo).#value = value;
      return value;
    }
  }
  return Memo.of;
}

/** Works on up to `ahead` items at once, and yields each result as soon as those before it are out. */
export async function* inOrder<Item, Result>(
  items: AsyncIterable<Item>,
  ahead: number,
  work: (item: Item) => Promise<Result>,
): AsyncIterable<Result> {
  const source = items[Symbol.asyncIterator]();
  const window: Promise<{ result: Result }>[] = [];
  let next: Promise<IteratorResult<Item>> | undefined = source.next();
  try {
    while (next || window.length) {
      const waits = [...window.slice(0, 1), ...(next && window.length < ahead ? [next] : [])];
      const step = await Promise.race(waits);
      if ('result' in step) {
        void window.shift();
        yield step.result;
      } else if (step.done) next = undefined;
      else {
        window.push(heard(work(step.value).then((result) => ({ result }))));
        next = heard(source.next());
      }
    }
  } finally {
    // The source may be in the middle of a step, which ends only when the run does.
    void source.return?.().catch(() => undefined);
  }
}

/** Keeps a rejection from counting as unhandled while the promise waits for its turn. */
function heard<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => undefined);
  return promise;
}

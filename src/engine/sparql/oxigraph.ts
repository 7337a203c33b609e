// The adapter on oxigraph, an optional peer dependency. Its WebAssembly has no way to the network or to files.
import { OptionError } from '../../model/options.js';

/** A term in SPARQL's JSON results: https://www.w3.org/TR/sparql11-results-json/ */
export interface JsonTerm {
  type: string;
  value: string;
  datatype?: string;
  'xml:lang'?: string;
}

/** The rows that a query gives. An ASK that holds gives one. */
export type Rows = Record<string, JsonTerm>[];

/** The part of oxigraph's store that we use. */
export interface Store {
  load(text: string, options: { format: string; lenient: boolean }): void;
  query(text: string, options: { results_format: string }): string;
  free(): void;
}

/** A query that was ended, or that failed. Its message is a clause: "ran for more than 10 ms". */
export class QueryError extends Error {
  constructor(
    message: string,
    readonly isTimeout = false,
  ) {
    super(message);
  }
}

const MISSING =
  'The shapes use SPARQL, which needs the package oxigraph. Install it where sdo-validate is installed: npm install oxigraph';
const NO_HOST = 'The shapes use SPARQL, which runs only in Node.js, since a query that runs away cannot be ended here.';

type Library = { Store: new () => Store };

/** Node.js is asked for its modules at run time, so that a bundler sees nothing that it would have to resolve. */
function host(): NodeJS.Process {
  const { process } = globalThis as { process?: NodeJS.Process };
  if (!process?.getBuiltinModule) throw new OptionError(NO_HOST);
  return process;
}

/** A copy that the host program does not share, since a query that is ended leaves its copy unfit for use. */
function freshLibrary(): Library {
  const process = host();
  // A bundle that is no ES module has no URL of its own.
  const load = process.getBuiltinModule('node:module').createRequire(import.meta.url || `${process.cwd()}/`);
  let file: string;
  try {
    file = load.resolve('oxigraph');
  } catch {
    throw new OptionError(MISSING);
  }
  const shared = load.cache[file];
  Reflect.deleteProperty(load.cache, file);
  const library = load(file) as Library;
  if (shared) load.cache[file] = shared;
  else Reflect.deleteProperty(load.cache, file);
  return library;
}

/** Only a script's timeout can end WebAssembly that is running in this thread. */
function timer(): (work: () => string, timeout: number) => string {
  const vm = host().getBuiltinModule('node:vm');
  const script = new vm.Script('work()');
  const context = vm.createContext({ work: undefined });
  return (work, timeout) => {
    context.work = work;
    try {
      return script.runInContext(context, { timeout: Math.min(Math.ceil(timeout), 2 ** 31 - 1) }) as string;
    } finally {
      context.work = undefined;
    }
  };
}

let library: Library | undefined;
let timed: ReturnType<typeof timer> | undefined;

/** An empty store. Throws an `OptionError` where oxigraph cannot be had. */
export const openStore = (): Store => new (library ??= freshLibrary()).Store();

/** Gives the memory of a store back. */
export function closeStore(store: Store): void {
  try {
    store.free();
  } catch {
    // A query that was ended still holds it, and its copy of the library is on the way out.
  }
}

function failure(error: unknown): QueryError {
  const { name, message } = error as Error;
  if (name === 'Error') return new QueryError(`failed (${message.replace(/\s+/g, ' ').slice(0, 120)})`);
  library = undefined;
  return new QueryError('ran out of memory');
}

/** Adds N-Quads to a store, whatever their IRIs look like. Throws a `QueryError`. */
export function loadInto(store: Store, text: string): void {
  try {
    store.load(text, { format: 'nq', lenient: true });
  } catch (error) {
    throw failure(error);
  }
}

/** Runs a query for at most some milliseconds. Throws a `QueryError`, after which the store is not to be used. */
export function runQuery(store: Store, text: string, timeout: number): Rows {
  try {
    const json = (timed ??= timer())(() => store.query(text, { results_format: 'json' }), timeout);
    const answer = JSON.parse(json) as { boolean?: boolean; results?: { bindings: Rows } };
    return answer.results?.bindings ?? (answer.boolean ? [{}] : []);
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw failure(error);
    library = undefined;
    throw new QueryError(`ran for more than ${timeout} ms`, true);
  }
}

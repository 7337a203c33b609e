import { Interruption } from './exit-status.js';
import { run } from './run.js';
import { hasStandardInput, standardSink } from './standard-streams.js';

const interruption = new AbortController();
let catchesSignals = false;

function catchSignals(): void {
  if (catchesSignals) return;
  catchesSignals = true;
  for (const name of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const)
    process.on(name, () => interruption.abort(new Interruption(name)));
}

const terminal = {
  out: standardSink(1),
  err: standardSink(2),
  env: process.env,
  hasInput: hasStandardInput,
  catchSignals,
  signal: interruption.signal,
};
// All output is written by now, and an open standard input or an idle connection must not keep the process alive.
void run(process.argv.slice(2), terminal).then((status) => process.exit(status));

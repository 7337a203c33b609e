import type { Outcome } from '../../report/result.js';

/** A fault of the user's shapes is no fault of each document, so only the first result of a run that has it keeps it. */
export async function* withShapeFaultsOnce(outcomes: AsyncIterable<Outcome>): AsyncIterable<Outcome> {
  const said = new Set<string>();
  for await (const outcome of outcomes) {
    if (!('messages' in outcome) || outcome.messages.every(({ code }) => code !== 'skipped-constraint')) {
      yield outcome;
      continue;
    }
    const messages = outcome.messages.filter(({ code, severity, message }) => {
      if (code !== 'skipped-constraint') return true;
      const isNew = !said.has(severity + message);
      said.add(severity + message);
      return isNew;
    });
    yield { ...outcome, messages, valid: messages.every(({ severity }) => severity !== 'error') };
  }
}

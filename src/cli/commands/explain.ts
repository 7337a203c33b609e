import { OptionError } from '../../model/options.js';
import { palette } from '../../report/colours.js';
import { createValidator } from '../../validator.js';
import type { Invocation } from '../arguments/settings.js';
import { EXIT } from '../exit-status.js';
import { batchOptions } from '../files/library-options.js';
import { Output } from '../output.js';
import { usesColour, type Terminal } from '../terminal.js';
import { explanationText } from './explain-text.js';

const USUAL_WIDTH = 80;
const WIDEST = 100;

/** `sdo-validate explain`: writes the facts about a term, a feature, a rule or a code. */
export function explainCommand(invocation: Invocation, terminal: Terminal): Promise<number> {
  const { inputs, settings } = invocation;
  const [name] = inputs;
  if (name === undefined || inputs.length > 1)
    throw new OptionError(
      'explain takes one name: a class, a property, a member, a feature, a rule or a code. Try explain Recipe, or explain "Job posting".',
    );
  return Output.during(invocation, terminal, async (output) => {
    const { vocabulary, extensions, profiles } = await batchOptions(settings);
    const explanation = await (await createValidator({ vocabulary, extensions, profiles })).explain(name);
    const paint = palette(usesColour(output.sink, settings, terminal));
    const width = Math.min(output.sink.columns ?? USUAL_WIDTH, WIDEST);
    output.write(
      settings.format === 'json'
        ? `${JSON.stringify(explanation, null, 2)}\n`
        : explanationText(explanation, paint, width),
    );
    output.commit();
    return EXIT.ok;
  });
}

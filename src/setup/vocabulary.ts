import { OptionError, inputsOf, type Options } from '../model/options.js';
import { SCHEMA } from '../model/namespaces.js';
import { bundledFacts, bundledVocabulary } from '../vocabulary/bundled.js';
import { checkExtension, readExtension, withImpliedClasses } from './extension.js';
import { commentsIn } from '../vocabulary/comments.js';
import { extractFacts } from '../vocabulary/extract.js';
import type { Facts } from '../vocabulary/facts.js';
import { readSource, readSources, type Source } from './rdf-files.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';

function readRelease({ quads }: Source): Facts {
  const facts = extractFacts(quads, 'release');
  if (!facts.classes.Thing || !facts.properties.name) {
    throw new OptionError(
      'The vocabulary is not a whole schema.org release, as it lacks Thing or name. Load a file that adds to schema.org as an extension.',
    );
  }
  return facts;
}

/** The vocabulary that the options ask for. Throws an `OptionError` for a file that is broken. */
export async function loadVocabulary(options: Pick<Options, 'vocabulary' | 'extensions'>): Promise<Vocabulary> {
  const inputs = inputsOf(options.extensions);
  if (options.vocabulary === undefined && inputs.length === 0) return bundledVocabulary();

  const own = options.vocabulary === undefined ? undefined : await readSource(options.vocabulary, 'The vocabulary');
  const release = own ? readRelease(own) : bundledFacts;
  const sources = await readSources(inputs, 'Extension');
  const extensions = sources.map(readExtension);
  const namespaces = [...new Set([SCHEMA, ...extensions.flatMap((extension) => extension.namespaces)])];
  const tables = withImpliedClasses(
    extensions.map(({ facts }) => facts),
    namespaces,
  );
  const newer = release === bundledFacts ? undefined : bundledVocabulary();
  const comments = commentsIn([own ?? [], sources].flat().flatMap(({ quads }) => quads));
  const vocabulary = new Vocabulary(release, tables, namespaces, newer, comments);
  for (const extension of extensions) checkExtension(extension, vocabulary);
  return vocabulary;
}

import { termName } from '../model/namespaces.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { plainText } from './plain-text.js';

/** Gives the description of a term in plain text, as a field to spread. */
export type Describe = (iri: string) => { description?: string };

/** Loads the descriptions. A user's own vocabulary speaks first, and then the bundled release. */
export async function loadDescriptions({ comments: own }: Vocabulary): Promise<Describe> {
  // A browser fetches the file, and may be offline by now. All else that is known of a term is still worth having.
  const bundled = await import('#descriptions').then(
    (module) => module.default.comments,
    (): Record<string, string> => ({}),
  );
  return (iri) => {
    const name = termName(iri);
    const description = plainText(own.get(iri) ?? (Object.hasOwn(bundled, name) ? bundled[name] : '') ?? '');
    return description ? { description } : {};
  };
}

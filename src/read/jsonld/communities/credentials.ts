import { contexts as credentials } from '@digitalbazaar/credentials-context';
import did from 'did-context';

/** The examples of the specification name this context, which gives every other term a meaning. */
const EXAMPLES = { '@context': { '@vocab': 'https://www.w3.org/ns/credentials/examples#' } };

const DOCUMENTS = new Map([
  ...credentials,
  ...did.contexts,
  ['https://www.w3.org/ns/credentials/examples/v2', EXAMPLES],
]);

/** The `@context` of the document at one of the URLs that `namesCredentialContext` knows. */
export const credentialContext = (url: string): unknown => DOCUMENTS.get(url)?.['@context'];

import { expect, test } from 'vitest';
import { startClient } from './client.js';

const activity = '{ "@context": "https://www.w3.org/ns/activitystreams", "type": "Note" }';
const status = '{ "@type": "type.googleapis.com/google.rpc.ErrorInfo", "reason": "QUOTA" }';

test.each([
  ['status.json', status, []],
  ['status.md', `\`\`\`json\n${status}\n\`\`\`\n`, []],
  ['envoy.yaml', 'typed_config:\n  "@type": type.googleapis.com/envoy.Router\n', []],
  ['jackson.json', '{ "@id": "1", "@type": "DogDto", "legs": 4 }', []],
  ['card.json', '{ "@type": "MessageCard", "@context": "http://schema.org/extensions" }', []],
  ['activity.json', activity, []],
  ['activity.jsonld', activity, ['unresolved-context']],
  ['prefix.json', '{ "@context": "./context.jsonld", "@type": "schema:Person" }', ['unresolved-context']],
  [
    'two.json',
    '{ "@context": ["https://w3id.org/codemeta/3.0", "./more.jsonld"], "type": "SoftwareSourceCode" }',
    ['unresolved-context'],
  ],
  ['person.json', '{ "@type": "Person", "name": "Ada" }', ['missing-context']],
  ['typo.json', '{ "@context": "https://schema.org", "@type": "Persn", "name": "Ada" }', ['unknown-term']],
  [
    'codemeta.json',
    '{ "@context": "https://w3id.org/codemeta/3.0", "type": "SoftwareSourceCode", "dateCreated": "May" }',
    ['unexpected-value'],
  ],
])("the keywords in %s are told from another format's", async (name, text, codes) => {
  const { open } = await startClient(['--no-config']);
  expect((await open(name, text)).codes()).toEqual(codes);
});

const whole = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})/?$`, 'i');

const roCrate = (version: string): RegExp =>
  whole(
    String.raw`(?:w3id\.org/ro/crate|(?:www\.researchobject\.org|researchobject\.github\.io)/ro-crate(?:/specification)?)/${version}/context(?:\.jsonld)?`,
  );

const roTerms = (name: string): RegExp =>
  whole(
    String.raw`w3id\.org/ro/terms/${name}(?:/context)?`,
    String.raw`www\.researchobject\.org/ro-terms/${name}/context\.json(?:ld)?`,
  );

const codeMeta = (tag: string, ...others: string[]): RegExp =>
  whole(
    String.raw`w3id\.org/codemeta/${tag}`,
    String.raw`raw\.githubusercontent\.com/codemeta/codemeta/(?:refs/(?:tags|heads)/)?${tag}/codemeta\.jsonld`,
    ...others,
  );

/** The contexts of communities that are built in, each with the URLs that name it after `http://` or `https://`. */
const URLS = {
  'ro-crate 1.0': roCrate(String.raw`1\.0`),
  'ro-crate 1.1': roCrate(String.raw`1\.1(?:-DRAFT)?`),
  'ro-crate 1.2': roCrate(String.raw`1\.2(?:-DRAFT)?`),
  'ro-crate 1.3': roCrate(String.raw`1\.3`),
  'workflow-run': roTerms('workflow-run'),
  'workflow-test': roTerms('test'),
  'codemeta 2': codeMeta(
    String.raw`2\.0`,
    String.raw`(?:dx\.)?doi\.org/10\.5063/schema/codemeta-2\.0`,
    String.raw`purl\.org/codemeta/2\.0`,
  ),
  'codemeta 2.1': codeMeta(String.raw`2\.1`),
  'codemeta 3': codeMeta(String.raw`3\.[01]`, String.raw`w3id\.org/codemeta`),
  'codemeta next': codeMeta('master'),
};

/** The name of a built-in context. */
export type CommunityContext = keyof typeof URLS;

/** The built-in context that a URL names, if any. */
export function namesCommunityContext(url: string): CommunityContext | undefined {
  const rest = /^https?:\/\/([^#]*)/.exec(url)?.[1] ?? '';
  return (Object.keys(URLS) as CommunityContext[]).find((name) => URLS[name].test(rest));
}

/** Verifiers compare these URLs letter for letter, so no other spelling counts. */
const CREDENTIAL_URLS = new Set([
  'https://www.w3.org/2018/credentials/v1',
  'https://www.w3.org/ns/credentials/v2',
  'https://www.w3.org/ns/credentials/undefined-terms/v2',
  'https://www.w3.org/ns/credentials/examples/v2',
  'https://www.w3.org/ns/did/v1',
]);

/** Whether a URL names a built-in context of Verifiable Credentials or DIDs. */
export const namesCredentialContext = (url: string): boolean => CREDENTIAL_URLS.has(url);

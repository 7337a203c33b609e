const LANGUAGES = ['html', 'json', 'jsonld', 'markdown', 'yaml', 'turtle'];

/** Without another extension, the editor takes most of these for plain text. */
const DATA = 'jsonld,json-ld,yamlld,mdx,ttl,trig,nt,nq,rdf,owl';
const TEMPLATES = 'astro,cshtml,ejs,erb,gohtml,handlebars,hbs,j2,jinja,liquid,mustache,njk,php,svelte,twig,vue';

/** The documents that the server gets, and of which it picks those with data. An old version in a diff is none. */
export const DOCUMENTS = [
  ...['file', 'untitled'].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
  { scheme: 'file', pattern: `**/*.{${DATA},${TEMPLATES}}` },
];

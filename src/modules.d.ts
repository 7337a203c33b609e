declare module 'jsonld/lib/context.js' {
  const algorithms: import('./read/jsonld/active-context.js').TermAlgorithms;
  export default algorithms;
}

declare module '@digitalbazaar/credentials-context' {
  export const contexts: Map<string, { '@context': unknown }>;
}

declare module 'did-context' {
  const module: { contexts: Map<string, { '@context': unknown }> };
  export default module;
}

/** Written by the build, in scripts/descriptions.js. */
declare module '#descriptions' {
  const descriptions: { comments: Record<string, string> };
  export default descriptions;
}

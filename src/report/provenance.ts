/** What made some results. It is empty for results that were stored without it. */
export interface Provenance {
  /** The version of sdo-validate. */
  version?: string;
  /** The release of schema.org. Absent where the option `vocabulary` names another. */
  schemaorg?: string;
  /** The settings that bear on the results, by their names in the configuration file. They hold no secret. */
  options?: Record<string, unknown>;
}

/** `sdo-validate 1.0.0, schema.org 30.1, options {"profiles":["google"]}`. */
export function provenanceInWords({ version, schemaorg, options = {} }: Provenance): string {
  if (!version) return 'an unknown version of sdo-validate';
  const given = Object.keys(options).length ? `options ${JSON.stringify(options)}` : 'default options';
  return [`sdo-validate ${version}`, schemaorg && `schema.org ${schemaorg}`, given].filter(Boolean).join(', ');
}

/** A sentence for each of the runs that a report covers. */
export const madeBySentences = (runs: readonly Provenance[]): string[] =>
  runs.map((run) => `Made by ${provenanceInWords(run)}.`);

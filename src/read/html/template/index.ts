import { RDF_TYPE } from '../../../model/namespaces.js';
import { Source } from '../../../model/source.js';
import { FILLER } from '../../../model/template.js';
import type { Reading } from '../../reading.js';
import { isTemplate } from './detect.js';
import { mask } from './mask.js';
import { findTemplateTags } from './tags.js';

/** Drops the properties whose names are not known, and all the types of a thing that has one that is not. */
function dropUnknownTerms({ statements }: Reading): void {
  const types = statements.filter(({ predicate }) => predicate.value === RDF_TYPE);
  const untyped = new Set(
    types.filter(({ object }) => object.value.includes(FILLER)).map(({ subject }) => subject.value),
  );
  for (const statement of statements.splice(0)) {
    const { subject, predicate } = statement;
    if (predicate.value === RDF_TYPE ? !untyped.has(subject.value) : !predicate.value.includes(FILLER))
      statements.push(statement);
  }
}

/** If the source is a template, has `read` read it with filler for its code. Returns whether it is one. */
export async function readTemplate(reading: Reading, read: () => Promise<void>): Promise<boolean> {
  const source = reading.source as Source;
  const tags = findTemplateTags(source.text);
  const masked = tags.length > 0 && mask(source.text, tags);
  if (!masked || !isTemplate(tags, masked)) return false;
  const { text, holes, scripts, hasTypeByBranch } = masked;
  reading.template = { holes, scripts, hasTypeByBranch };
  reading.source = new Source([text]);
  try {
    await read();
  } finally {
    reading.source = source;
  }
  dropUnknownTerms(reading);
  return true;
}

import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SDV, SH } from '../../src/model/namespaces.js';
import { sdoValidate } from '../cli/scenario.js';
import { parse } from '../export/engines.js';
import { inFolder, write } from '../node/fixtures.js';

const guide = readFileSync(new URL('../../docs/exports.md', import.meta.url), 'utf8');

test('the Jena command of the guide gives its one result', async () => {
  inFolder();
  write({ 'book.ttl': /title="book.ttl"\n([^`]*)/.exec(guide)[1] });
  await sdoValidate(/^\$ sdo-validate (export .*)/m.exec(guide)[1]);
  const report = parse(execSync(/^shacl validate .*/m.exec(guide)[0], { encoding: 'utf8' }));
  const shapes = report.flatMap(({ predicate, object }) =>
    predicate.value === `${SH}sourceShape` ? object.value : [],
  );
  expect(shapes).toEqual([`${SDV}property.author.unexpected-class`]);
});

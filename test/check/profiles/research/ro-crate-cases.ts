import { node, without } from '../things.js';
import { to, type Cases, type Failing } from './cases.js';

const LICENCE = 'https://example.org/licence';
const PROFILE = 'https://example.org/profile';
const file = (name, type: string | string[] = 'File') =>
  node(type, { name, description: `${name}.`, encodingFormat: 'text/plain', contentSize: '12' });

const ENTITIES = {
  'ro-crate-metadata.json': node('CreativeWork', { about: to('./') }),
  './': node('Dataset', {
    name: 'Tides',
    description: 'Hourly heights.',
    datePublished: '2030-06-01',
    license: to(LICENCE),
    publisher: to('#lab'),
    identifier: to('#doi'),
    citation: to('https://example.org/paper'),
    conformsTo: to(PROFILE),
    hasPart: [to('data/'), to('run.cwl')],
  }),
  'data/': node('Dataset', { name: 'Data', description: 'By day.', hasPart: to('data/a.csv') }),
  'data/a.csv': file('Heights'),
  'run.cwl': {
    ...file('Run', ['File', 'SoftwareSourceCode', 'ComputationalWorkflow']),
    conformsTo: to('https://bioschemas.org/profiles/ComputationalWorkflow/1.0-RELEASE'),
    programmingLanguage: to('#cwl'),
    creator: to('#lab'),
    sdPublisher: to('#lab'),
    dateCreated: '2030-05-01',
    license: to(LICENCE),
    url: 'https://example.org/run',
    version: '1',
  },
  '#cwl': node('ComputerLanguage', { name: 'CWL', url: 'https://example.org/cwl', version: '1.2' }),
  '#lab': node('Organization', { name: 'Tide Works' }),
  '#doi': node('PropertyValue', { value: 'doi:10.1234/tides' }),
  '#tool': node('SoftwareApplication', { name: 'Gauge', url: 'https://example.org/gauge', version: '2' }),
  '#update': node('UpdateAction', {
    name: 'Published',
    endTime: '2030-06-01',
    agent: to('#lab'),
    object: to('./'),
    instrument: to('#tool'),
  }),
  [LICENCE]: node('CreativeWork', { name: 'Free', description: 'Do as you like.' }),
  [PROFILE]: node(['CreativeWork', 'Profile'], { name: 'Tide crates' }),
};
const [DESCRIPTOR, ROOT] = ['ro-crate-metadata.json', './'];

/** A crate with members laid over those of its entities. Undefined removes a member, or an entity. */
function crate(changes: Record<string, object | undefined> = {}, version = '1.2') {
  const entities = { ...ENTITIES } as Record<string, object>;
  entities[DESCRIPTOR] = { ...entities[DESCRIPTOR], conformsTo: to(`https://w3id.org/ro/crate/${version}`) };
  if (version === '1.1') {
    entities[ROOT] = without(entities[ROOT], 'conformsTo');
    changes = { [PROFILE]: undefined, ...changes };
  }
  const graph = Object.keys({ ...entities, ...changes })
    .filter((id) => !(id in changes) || changes[id])
    .map((id) => ({ '@id': id, ...entities[id], ...changes[id] }));
  return JSON.parse(JSON.stringify({ '@context': `https://w3id.org/ro/crate/${version}/context`, '@graph': graph }));
}

const rootAt = (id, version?) =>
  crate({ [DESCRIPTOR]: { about: to(id) }, [ROOT]: { '@id': id }, '#update': { object: to(id) } }, version);
const withPart = (id, entity, version?) =>
  crate({ [ROOT]: { hasPart: ['data/', 'run.cwl', id].map(to) }, [id]: entity }, version);
const inline = (version) => ({
  ...crate(
    {
      'run.cwl': undefined,
      '#cwl': undefined,
      [ROOT]: { hasPart: to('data/') },
      '#update': { endTime: '2030-06-01T08:00:00Z' },
    },
    version,
  ),
  '@context': {
    '@vocab': 'http://schema.org/',
    File: 'MediaObject',
    Profile: 'http://www.w3.org/ns/dx/prof/Profile',
    conformsTo: 'http://purl.org/dc/terms/conformsTo',
  },
});
const lacking = (id, key, message, version?): Failing => [
  `${id} without ${key}`,
  crate({ [id]: { [key]: undefined } }, version),
  message,
];
const OTHER = 'https://example.org/other/';

export const RO_CRATE: Cases = {
  passing: {
    'version 1.2': crate(),
    'version 1.1': crate({}, '1.1'),
    'version 1.3': crate({}, '1.3'),
    'a bare file in 1.1': withPart('b.csv', node('File'), '1.1'),
    'a URL as the root': JSON.parse(
      JSON.stringify(crate()).replaceAll(/"(?:\.\/|(data\/[^"]*|run\.cwl))"/g, '"https://example.org/crate/$1"'),
    ),
    'a key that the crate defines': {
      ...crate({ [ROOT]: { tideRange: 3, 'https://example.org/terms#width': 4 } }),
      '@context': [crate()['@context'], { tideRange: 'https://example.org/terms#tideRange' }],
    },
    'the citation of a file': crate({ 'data/a.csv': { citation: to('https://example.org/paper') } }),
    'software with no URL in 1.1': crate({ '#tool': { url: undefined } }, '1.1'),
    'a licence as text': crate({ [ROOT]: { license: 'Do as you like.' } }),
    'a value object': crate({ [ROOT]: { name: { '@value': 'Tides', '@language': 'en' } } }),
    'a file that is not present': crate({ '#later': node('File'), '#update': { result: to('#later') } }),
    'a thumbnail that is no part': crate({
      'small.png': node(['File', 'ImageObject']),
      'data/a.csv': { thumbnail: to('small.png') },
    }),
    'a source on the web': crate({ [ROOT]: { isBasedOn: to(OTHER) }, [OTHER]: node('Dataset') }),
    'a reference to another crate': crate({
      [ROOT]: { isBasedOn: to(OTHER) },
      [OTHER]: node('Dataset', { subjectOf: to(OTHER + DESCRIPTOR) }),
      [OTHER + DESCRIPTOR]: node('CreativeWork', { encodingFormat: 'application/ld+json' }),
    }),
    'a crate inside it': withPart(`inner/${DESCRIPTOR}`, file('Inner')),
  },
  failing: [
    ['no descriptor', crate({ [DESCRIPTOR]: undefined }), 'error noDescriptor'],
    ['a plain Dataset', node('Dataset', { name: 'Tides' }), 'error noDescriptor'],
    ['a Person', node('Person', { name: 'Ann' }), 'error noDescriptor'],
    ['nothing at all', {}, 'error noDescriptor', 'no-data'],
    ['a descriptor of another type', crate({ [DESCRIPTOR]: { '@type': 'WebPage' } }), 'error Metadata.descriptorType'],
    lacking(DESCRIPTOR, '@type', 'error Metadata.descriptorType'),
    lacking(DESCRIPTOR, 'about', 'error Metadata.about'),
    [
      'two roots',
      crate({ [DESCRIPTOR]: { about: [to(ROOT), to(OTHER)] } }),
      'error Metadata.oneRoot',
      'error Metadata.rootDescribed',
    ],
    ['a root as text', crate({ [DESCRIPTOR]: { about: ROOT } }), 'error Metadata.rootDescribed'],
    lacking(ROOT, '@type', 'error Metadata.rootDescribed'),
    lacking(DESCRIPTOR, 'conformsTo', 'warning Metadata.version'),
    [
      'a version as text',
      crate({ [DESCRIPTOR]: { conformsTo: 'https://w3id.org/ro/crate/1.2' } }),
      'warning Metadata.version',
    ],
    [
      'a profile on the descriptor',
      crate({ [DESCRIPTOR]: { conformsTo: [to('https://w3id.org/ro/crate/1.2'), to(PROFILE)] } }),
      'warning Metadata.oneVersion',
    ],
    [
      'a prefix on the descriptor',
      crate({ [DESCRIPTOR]: { '@id': `tides-${DESCRIPTOR}` } }),
      'warning Metadata.descriptorId',
    ],
    ['a context written out', inline('1.2'), 'error Metadata.context'],
    ['a context written out in 1.1', inline('1.1'), 'warning Metadata.contextAdvised'],
    [
      'the context of another version',
      { ...crate(), '@context': 'https://w3id.org/ro/crate/1.3/context' },
      'error Metadata.context',
    ],
    [
      'a nested entity',
      crate({ [ROOT]: { author: node('Person', { '@id': '#ann', name: 'Ann' }) } }),
      'error Metadata.flattened',
    ],
    [
      'an entity with no identifier',
      crate({ '#ann': node('Person', { '@id': undefined }) }),
      'error Metadata.identified',
    ],
    ['an entity with no type', crate({ '#tool': { '@type': undefined } }), 'error Metadata.typed'],
    [
      'an entity with no type in 1.1',
      crate({ '#tool': { '@type': undefined } }, '1.1'),
      'warning Metadata.typeAdvised',
    ],
    ['an entity twice', crate({ again: node('Organization', { '@id': '#lab' }) }), 'error Metadata.distinctIds'],
    ['a bare percent sign', withPart('50%.csv', file('Half')), 'error Metadata.validIds'],
    ['a space', withPart('b c.csv', file('Spaced')), 'error Metadata.validIds', 'dropped-data'],
    ['a bare percent sign in 1.1', withPart('50%.csv', file('Half'), '1.1'), 'warning Metadata.validIdsAdvised'],
    ['a path on one machine', withPart('/home/b.csv', file('Mine')), 'error Metadata.relativeIds'],
    ['a file URL', withPart('file:///home/b.csv', file('Mine')), 'error Metadata.relativeIds'],
    ['a key that no context defines', crate({ [ROOT]: { tideRange: 3 } }), 'error Metadata.compacted'],
    ['a key written out', crate({ [ROOT]: { 'http://schema.org/keywords': 'tides' } }), 'error Metadata.compacted'],
    ['a path out of the crate', withPart('../b.csv', file('Outside')), 'warning Metadata.insideIds'],
    ['a part as text', crate({ 'data/': { hasPart: 'data/a.csv' } }), 'error Metadata.references'],
    ['an author as text', crate({ [ROOT]: { author: '#lab' } }), 'error Metadata.references'],

    ['a root of another type', crate({ [ROOT]: { '@type': 'CreativeWork' } }), 'error Root.rootType'],
    ...['name', 'description', 'datePublished', 'license'].map((key) => lacking(ROOT, key, `error Root.${key}`)),
    lacking(ROOT, 'publisher', 'warning Root.publisher'),
    ['a root with no slash in 1.1', rootAt('https://example.org/doi/1', '1.1'), 'error Root.rootSlash'],
    ['a root in a folder', rootAt('tides/'), 'error Root.rootUri'],
    ['a root in a folder in 1.1', rootAt('tides/', '1.1'), 'warning Root.rootId'],
    ['paths under a root on the web', rootAt('https://example.org/doi/1'), ...Array(3).fill('warning Data.detached')],
    ['two dates', crate({ [ROOT]: { datePublished: ['2030-06-01', '2030-06-01T08:00:00Z'] } }), 'error Root.oneDate'],
    ['a date in words', crate({ [ROOT]: { datePublished: 'in June' } }), 'unexpected-value'],
    ['a year', crate({ [ROOT]: { datePublished: '2030' } }), 'warning Root.wholeDate'],
    ['a licence that is not described', crate({ [LICENCE]: undefined }), 'warning Root.licenseDescribed'],
    lacking(LICENCE, 'name', 'warning Root.license.licenseName'),
    lacking(LICENCE, 'description', 'warning Root.license.licenseDescription'),
    ['a publisher as text', crate({ [ROOT]: { publisher: 'Tide Works' } }), 'warning Root.publisherEntity'],
    ['a citation as text', crate({ [ROOT]: { citation: 'Tides, 2030' } }), 'error Root.citationUrl'],
    ['a citation with a path', crate({ [ROOT]: { citation: to('../paper.html') } }), 'error Root.citationId'],
    ['the citation of a file as text', crate({ 'data/a.csv': { citation: 'Tides, 2030' } }), 'error Root.citationId'],
    [
      'a citation with a path in 1.1',
      crate({ [ROOT]: { citation: to('paper.html') } }, '1.1'),
      'warning Root.citationIdAdvised',
    ],
    [
      'RO-Crate itself as a profile',
      JSON.parse(JSON.stringify(crate()).replaceAll(PROFILE, 'https://w3id.org/ro/crate')),
      'error Root.versionless',
    ],
    lacking('#tool', 'name', 'error Root.softwareName'),
    lacking('#tool', 'url', 'error Root.softwareUrl'),
    lacking('#tool', 'version', 'error Root.softwareHasVersion'),
    ['a profile that is not described', crate({ [PROFILE]: undefined }), 'error Root.profile'],
    lacking('#doi', 'value', 'error Root.identifier.identifierValue'),
    ['a person with no link', crate({ '#ann': node('Person', { name: 'Ann' }) }), 'warning Root.entitiesLinked'],

    lacking('data/', 'hasPart', 'error Data.linked'),
    ['a folder that is not listed, with its file', crate({ [ROOT]: { hasPart: to('run.cwl') } }), 'error Data.linked'],
    ['a file on the web that is not listed', crate({ [`${OTHER}b.csv`]: file('Far') }), 'error Data.linked'],
    ['a part that is no File', withPart('b.png', node('ImageObject')), 'error Data.partType'],
    [
      'a workflow that is no File',
      crate({ 'run.cwl': { '@type': ['SoftwareSourceCode', 'ComputationalWorkflow'], contentSize: undefined } }),
      'error Data.partType',
    ],
    [
      'a folder with no slash',
      withPart('more', node('Dataset', { name: 'More', description: 'More.' })),
      'warning Data.folderId',
    ],
    ['a part that is not described', withPart('b.csv', undefined), 'warning Data.partDescribed'],
    [
      'a script on the web that is no File',
      withPart(`${OTHER}b.sh`, node('SoftwareSourceCode', { name: 'B' })),
      'error Data.codeType',
    ],
    [
      'a thumbnail that is not described',
      crate({ 'data/a.csv': { thumbnail: to('small.png') } }),
      'error Data.hasPart.thumbnailFile',
    ],
    ['a thumbnail of the root as text', crate({ [ROOT]: { thumbnail: 'small.png' } }), 'error Data.thumbnailFile'],
    ['a subject on a file', crate({ 'data/a.csv': { 'dct:subject': 'Tides' } }), 'error Data.hasPart.subject'],
    ['a subject of Dublin Core', crate({ [ROOT]: { 'dct:subject': 'Tides' } }), 'error Data.subject'],
    [
      'a format with no name',
      crate({ 'data/a.csv': { encodingFormat: to(OTHER) }, [OTHER]: node('WebSite') }),
      'error Data.hasPart.encodingFormat.siteName',
    ],
    ['the preview as a part', withPart('ro-crate-preview.html', file('Preview')), 'warning Data.noPreview'],
    lacking('data/', 'name', 'warning Data.hasPart.partName'),
    lacking('data/a.csv', 'description', 'warning Data.hasPart.partDescription'),
    lacking('data/a.csv', 'encodingFormat', 'warning Data.hasPart.fileFormat'),
    lacking('data/a.csv', 'contentSize', 'warning Data.hasPart.fileSize'),

    [
      'a workflow that is no source code',
      withPart('b.cwl', { ...file('B', ['File', 'ComputationalWorkflow']), programmingLanguage: undefined }),
      'error Data.hasPart.workflowTypes',
      'warning Data.hasPart.codeLanguage',
    ],
    lacking('run.cwl', 'name', 'error Data.hasPart.codeName'),
    [
      'a script with no language',
      withPart('b.sh', file('B', ['File', 'SoftwareSourceCode'])),
      'warning Data.hasPart.codeLanguage',
    ],
    lacking('#cwl', 'name', 'error Data.hasPart.programmingLanguage.languageName'),
    lacking('#cwl', 'url', 'error Data.hasPart.programmingLanguage.languageUrl'),
    lacking('#cwl', 'version', 'error Data.hasPart.programmingLanguage.languageVersion'),
    lacking('#cwl', 'version', 'warning Data.hasPart.programmingLanguage.languageVersionAdvised', '1.1'),
    ...Object.entries({
      creator: 'Creator',
      dateCreated: 'Date',
      license: 'License',
      sdPublisher: 'Publisher',
      url: 'Url',
      version: 'Version',
    }).map(([key, rule]) => lacking('run.cwl', key, `warning Data.hasPart.bioschemas${rule}`)),

    ...['name', 'endTime', 'agent'].map((key) => lacking('#update', key, `warning Action.${key}`)),
    lacking('#update', 'object', 'error Action.object'),
    lacking('#tool', 'version', 'warning Action.instrument.softwareVersion', '1.1'),
  ],
};

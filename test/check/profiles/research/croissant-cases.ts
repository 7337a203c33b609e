import { changed, node } from '../things.js';
import { to, type Cases, type Failing } from './cases.js';

const OWN =
  'column extract field fileObject fileProperty fileSet includes isLiveDataset jsonPath key md5 recordSet references regex separator source subField transform';
const context = (...more: string[]) => ({
  '@language': 'en',
  '@vocab': 'https://schema.org/',
  sc: 'https://schema.org/',
  cr: 'http://mlcommons.org/croissant/',
  conformsTo: 'http://purl.org/dc/terms/conformsTo',
  data: { '@id': 'cr:data', '@type': '@json' },
  dataType: { '@id': 'cr:dataType', '@type': '@vocab' },
  ...Object.fromEntries([...OWN.split(' '), ...more].map((term) => [term, `cr:${term}`])),
});
const field = (id, members = {}) => node('cr:Field', { '@id': id, dataType: 'sc:Text', ...members });
const url = 'https://example.org/';
const lab = node('Organization', { '@id': `${url}lab`, name: 'Tide Works' });

const dataset = node('sc:Dataset', {
  '@context': context('containedIn', 'isArray', 'arrayShape', 'value'),
  conformsTo: 'http://mlcommons.org/croissant/1.1',
  name: 'Tides',
  description: 'Hourly heights.',
  license: `${url}licence`,
  sdLicense: `${url}licence`,
  url,
  sameAs: `${url}mirror`,
  creator: lab,
  publisher: lab,
  dateCreated: '2030-05-01',
  datePublished: '2030-06-01',
  dateModified: '2030-06-01',
  keywords: 'tides',
  version: '1.0.0',
  inLanguage: 'en',
  distribution: [
    node('cr:FileObject', {
      '@id': 'zip',
      contentUrl: `${url}all.zip`,
      encodingFormat: 'application/zip',
      sha256: 'ab'.repeat(32),
    }),
    node('cr:FileObject', { '@id': 'csv', containedIn: to('zip'), encodingFormat: 'text/csv' }),
    node('cr:FileSet', { '@id': 'charts', containedIn: to('zip'), encodingFormat: 'image/png', includes: '*.png' }),
  ],
  recordSet: [
    node('cr:RecordSet', {
      '@id': 'ports',
      dataType: 'sc:Enumeration',
      key: to('ports/name'),
      field: field('ports/name'),
      data: [{ 'ports/name': 'Quay' }],
    }),
    node('cr:RecordSet', {
      '@id': 'rows',
      key: to('rows/port'),
      field: [
        field('rows/port', {
          source: { fileObject: to('csv'), extract: { column: 'port' } },
          references: to('ports/name'),
        }),
        field('rows/chart', {
          source: { fileSet: to('charts'), extract: { fileProperty: 'content' } },
          references: { field: to('ports/name') },
          isArray: true,
          arrayShape: '-1,3',
        }),
        node('cr:Field', {
          '@id': 'rows/more',
          subField: field('rows/more/port', { source: { field: to('ports/name') } }),
        }),
        field('rows/ports', { source: { recordSet: to('ports') } }),
        field('rows/unit', { value: 'm' }),
      ],
    }),
  ],
});

const named = (type, name, members = {}) => node(type, { name, ...members });
const column = (name, distribution, members = {}) =>
  named('ml:Field', name, { dataType: 'sc:Text', source: { distribution, extract: { column: name } }, ...members });
/** Version 0.8, with the `conformsTo` that it never has left out. */
const early = {
  ...changed(dataset, 'conformsTo', undefined),
  '@context': JSON.parse(
    JSON.stringify({ ...context(), key: undefined, md5: undefined })
      .replace('"cr":"http://mlcommons.org/croissant/"', '"ml":"http://mlcommons.org/schema/"')
      .replaceAll('"cr:', '"ml:'),
  ),
  distribution: [
    named('sc:FileObject', 'zip', { contentUrl: url, encodingFormat: 'application/zip', md5: 'ab'.repeat(16) }),
    named('sc:FileSet', 'tables', { containedIn: 'zip', encodingFormat: 'text/csv', includes: '*.csv' }),
  ],
  recordSet: [
    named('ml:RecordSet', 'ports', { key: 'port', field: column('port', 'zip'), data: [{ port: 'Quay' }] }),
    named('ml:RecordSet', 'rows', {
      field: [
        column('port', 'tables', { references: { field: 'ports/port' } }),
        named('ml:Field', 'copy', { source: { field: 'ports/port' } }),
      ],
    }),
  ],
};
const UNVERSIONED = 'warning Dataset.versionAdvised';
const inEarly = (path, value, message): Failing => [
  `0.8 with ${path} as ${JSON.stringify(value)}`,
  changed(early, path, value),
  `error Dataset.${message}`,
  UNVERSIONED,
];

const set = (path, value?) => changed(dataset, path, value);
const lacking = (path, message): Failing => [`no ${path}`, set(path), message];
const [PORT, CHART, INNER] = ['recordSet.1.field.0', 'recordSet.1.field.1', 'recordSet.1.field.2.subField'];
const translated = (text) => ['en', 'fr'].map((language) => ({ '@value': text, '@language': language }));

export const CROISSANT: Cases = {
  passing: {
    'version 1.1': dataset,
    'version 1.0, whose context lacks some terms': {
      ...dataset,
      '@context': context(),
      conformsTo: 'http://mlcommons.org/croissant/1.0',
    },
    'with an extension': set('conformsTo', [
      'http://mlcommons.org/croissant/1.1',
      'http://mlcommons.org/croissant/RAI/1.0',
    ]),
    'in two languages': { ...dataset, name: translated('Tides'), description: translated('Heights.') },
    'live, with no checksum': { ...set('distribution.0.sha256'), isLiveDataset: true },
    'with MD5': changed(set('distribution.0.sha256'), 'distribution.0.md5', 'ab'.repeat(16)),
    'transforms in steps': set(`${PORT}.source.transform`, [{ regex: '(.*)m' }, { separator: ',' }]),
    'a type with a meaning beside it': set(`${PORT}.dataType`, ['sc:Text', 'sc:Place']),
    'derived from another': set('isBasedOn', node('sc:Dataset', { name: 'Raw' })),
  },
  failing: [
    ['a Person', node('Person', { name: 'Ann' }), 'error Dataset'],
    ...['conformsTo', 'name'].map((key) => lacking(key, `error Dataset.${key}`)),
    ...'description license url creator datePublished keywords publisher version dateCreated dateModified sameAs sdLicense inLanguage'
      .split(' ')
      .map((key) => lacking(key, `warning Dataset.${key}`)),
    ['no files', changed(set('distribution'), 'recordSet'), 'warning Dataset.distribution'],
    ['another specification', set('conformsTo', url), 'error Dataset.conformsTo'],
    ['a version under https', set('conformsTo', 'https://mlcommons.org/croissant/1.0'), 'error Dataset.conformsTo'],
    ['a space in an identifier', set('recordSet.1.field.4.@id', 'rows/the unit'), 'error Dataset.idSpaces'],
    ['two names', set('name', ['Tides', 'Heights']), 'warning Dataset.oneName'],
    ['two descriptions', set('description', ['Tides.', 'Heights.']), 'warning Dataset.oneDescription'],
    ['two URLs', set('url', [url, `${url}2`]), 'warning Dataset.url.maxCount'],
    [
      'two dates',
      set('datePublished', ['2030-06-01', '2030-06-01T08:00:00Z']),
      'warning Dataset.datePublished.maxCount',
    ],
    ['a short version', set('version', '1.0'), 'warning Dataset.semanticVersion'],
    ['an identifier twice', set('recordSet.1.field.4', field('rows/port')), 'error Dataset.distinctIds'],

    [
      'a plain download',
      set('distribution', [...dataset['distribution'], node('DataDownload')]),
      'error Dataset.resource',
    ],
    [
      'a container that is not there',
      set('distribution.1.containedIn', to('tar')),
      'error Dataset.distribution.container',
    ],
    lacking('distribution.0.contentUrl', 'error Dataset.distribution.fileUrl'),
    ['a file at two URLs', set('distribution.0.contentUrl', [url, `${url}2`]), 'warning Dataset.distribution.oneUrl'],
    lacking('distribution.0.encodingFormat', 'error Dataset.distribution.fileFormat'),
    lacking('distribution.2.encodingFormat', 'error Dataset.distribution.fileFormat'),
    lacking('distribution.0.sha256', 'error Dataset.distribution.checksum'),
    lacking('distribution.2.includes', 'error Dataset.distribution.includes'),

    lacking('recordSet.1.@type', 'error Dataset.recordSet'),
    ['a record set with no field', set('recordSet.1', node('cr:RecordSet')), 'warning Dataset.recordSet.hasFields'],
    lacking(`${INNER}.@type`, 'error Dataset.recordSet.field'),
    ['a key that is not there', set('recordSet.1.key', to('rows/id')), 'warning Dataset.recordSet.key'],
    lacking('recordSet.0.key', 'warning Dataset.recordSet.enumerationKey'),
    [
      'an enumeration with no name',
      JSON.parse(JSON.stringify(dataset).replaceAll('ports/name', 'ports/code')),
      'warning Dataset.recordSet.enumerationName',
    ],

    lacking(`${INNER}.source`, 'error Dataset.recordSet.field.hasSource'),
    ['two sources', set(`${INNER}.source`, [to('csv'), to('zip')]), 'warning Dataset.recordSet.field.source.maxCount'],
    ['a source that points nowhere', set(`${PORT}.source.fileObject`), 'error Dataset.recordSet.field.source'],
    [
      'a foreign key that is not there',
      set(`${PORT}.references`, to('ports/id')),
      'error Dataset.recordSet.field.references',
    ],
    [
      'a file that is not there',
      set(`${PORT}.source.fileObject`, to('tsv')),
      'error Dataset.recordSet.field.source.reference',
    ],
    ['a file as text', set(`${PORT}.source.fileObject`, 'csv'), 'error Dataset.recordSet.field.source.reference'],
    [
      'a set as a file',
      set(`${PORT}.source.fileObject`, to('charts')),
      'warning Dataset.recordSet.field.source.fileObject',
    ],
    ['a file as a set', set(`${CHART}.source.fileSet`, to('csv')), 'warning Dataset.recordSet.field.source.fileSet'],
    [
      'a file as a field',
      set(`${INNER}.source.field`, to('csv')),
      'warning Dataset.recordSet.field.source.sourceField',
    ],
    [
      'a file as a record set',
      set('recordSet.1.field.3.source.recordSet', to('csv')),
      'warning Dataset.recordSet.field.source.sourceRecordSet',
    ],
    [
      'an unknown file property',
      set(`${CHART}.source.extract.fileProperty`, 'size'),
      'error Dataset.recordSet.field.source.extract.fileProperty',
    ],
    [
      'two extractions',
      set(`${PORT}.source.extract.jsonPath`, '$.port'),
      'error Dataset.recordSet.field.source.extract.oneExtraction',
    ],
    lacking(`${PORT}.dataType`, 'error Dataset.recordSet.field.dataType'),
    ['a shape in words', set(`${CHART}.arrayShape`, '3 by 3'), 'error Dataset.recordSet.field.arrayShape'],
    lacking(`${CHART}.isArray`, 'error Dataset.recordSet.field.isArray'),
    ['a source and a value', set(`${PORT}.value`, 'Quay'), 'error Dataset.recordSet.field.sourceOrValue'],
    ['no type to read as', set(`${PORT}.dataType`, 'sc:Place'), 'error Dataset.recordSet.field.atomicType'],
    [
      'two steps in one transform',
      set(`${PORT}.source.transform`, { regex: '(.*)m', separator: ',' }),
      'error Dataset.recordSet.field.source.transform.oneTransform',
    ],
    lacking(`${CHART}.references`, 'error Dataset.joins'),
    ...[[], ['Quay'], [{ name: 'Quay' }], [{ 'ports/name': 'Quay' }, { 'ports/name': 'Pier', depth: 3 }]].map(
      (rows): Failing => [`the rows ${JSON.stringify(rows)}`, set('recordSet.0.data', rows), 'error Dataset.dataRows'],
    ),

    ['version 0.8', early, UNVERSIONED],
    inEarly('distribution.1.containedIn', 'tar', 'knownNames'),
    inEarly('distribution.1.includes', undefined, 'distribution.includes'),
    inEarly('distribution.1.name', undefined, 'distribution.named'),
    inEarly('recordSet.1.@type', undefined, 'recordSetType'),
    inEarly('recordSet.1.name', undefined, 'recordSet.named'),
    inEarly('recordSet.1.field.0.@type', undefined, 'recordSet.fieldType'),
    inEarly('recordSet.1.field.0.name', undefined, 'recordSet.field.named'),
    inEarly('recordSet.1.field.0.dataType', undefined, 'recordSet.field.typed'),
    inEarly('recordSet.1.field.0.references', undefined, 'joins'),
    inEarly('recordSet.1.field.0.references.field', 'port', 'knownNames'),
    inEarly('recordSet.1.field.1', named('ml:Field', 'unit', { dataType: 'sc:Text' }), 'recordSet.field.sourced'),
    inEarly('recordSet.0.data', [{ name: 'Quay' }], 'dataRows'),
  ],
};

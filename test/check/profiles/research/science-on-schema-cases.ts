import { changed, node, without } from '../things.js';
import { to, type Cases, type Failing } from './cases.js';

const url = 'https://example.org/';
const SPDX = 'http://spdx.org/rdf/terms#';
const dataset = node('Dataset', {
  '@id': `${url}tides`,
  name: 'Tides',
  description: 'Hourly heights.',
  url,
  sameAs: `${url}mirror`,
  version: '1',
  isAccessibleForFree: true,
  license: 'https://spdx.org/licenses/CC0-1.0',
  keywords: ['tides', node('DefinedTerm', { name: 'OCEANS', inDefinedTermSet: `${url}terms` })],
  identifier: node('PropertyValue', {
    propertyID: 'https://registry.identifiers.org/registry/doi',
    value: 'doi:10.1234/t',
  }),
  variableMeasured: node('PropertyValue', { name: 'height', description: 'Above the datum.' }),
  distribution: node('DataDownload', {
    contentUrl: `${url}t.csv`,
    encodingFormat: 'text/csv',
    'spdx:checksum': { 'spdx:checksumValue': 'ab', 'spdx:algorithm': to('spdx:checksumAlgorithm_md5') },
  }),
  subjectOf: node('DataDownload', { encodingFormat: 'application/xml' }),
  funding: node('MonetaryGrant', { name: 'Coasts', funder: node('Organization', { name: 'The Fund' }) }),
  spatialCoverage: node('Place', {
    geo: [
      node('GeoCoordinates', { latitude: 53.2, longitude: -9.1 }),
      node('GeoShape', { box: '-19 176 -15 -178', line: '1,2 3,4', polygon: '1 1 1 2 2 2 1.0 1' }),
    ],
  }),
  '@context': ['https://schema.org/', { spdx: SPDX }],
});
const repository = node(['ResearchProject', 'Service'], { name: 'Tide data', url, description: 'All our tides.' });

const set = (path, value?) => changed(dataset, path, value);
const lacking = (path, message): Failing => [`no ${path}`, set(path), message];
const shaped = (kind, points): Failing => [
  `the ${kind} ${points}`,
  set(`spatialCoverage.geo.1.${kind}`, points),
  `error Dataset.spatialCoverage.geo.${kind}`,
];

export const SCIENCE_ON_SCHEMA: Cases = {
  passing: {
    'a dataset': dataset,
    'a repository': repository,
    'a dataset as the subject of a page': node('WebPage', { mainEntity: dataset }),
    'a source that is only named': set('isBasedOn', node('Dataset', { name: 'Raw' })),
    'a time in OWL': set('temporalCoverage', node('http://www.w3.org/2006/time#Instant')),
    'another reference system': set(
      'spatialCoverage',
      node('Place', {
        geo: node('GeoShape', { line: '500000 4000000 500100 4000100' }),
        additionalProperty: node('PropertyValue', {
          propertyID: 'http://dbpedia.org/resource/Spatial_reference_system',
          value: `${url}utm`,
        }),
      }),
    ),
  },
  failing: [
    ['a Person', node('Person', { name: 'Ann' }), 'warning nothingFound'],
    ...['name', 'description'].map((key) => lacking(key, `error Dataset.${key}`)),
    ...'url sameAs version isAccessibleForFree keywords identifier variableMeasured license'
      .split(' ')
      .map((key) => lacking(key, `warning Dataset.${key}`)),
    lacking('@id', 'warning Dataset.id'),
    ['an identifier as text', set('identifier', 'doi:10.1234/t'), 'warning Dataset.identifierNode'],
    lacking('identifier.propertyID', 'warning Dataset.identifier.identifierScheme'),
    lacking('identifier.value', 'warning Dataset.identifier.identifierValue'),
    lacking('keywords.1.name', 'error Dataset.keywords.termName'),
    lacking('keywords.1.inDefinedTermSet', 'error Dataset.keywords.termSet'),
    ['a variable as text', set('variableMeasured', 'height'), 'warning Dataset.variableNode'],
    lacking('variableMeasured.name', 'warning Dataset.variableMeasured.variableName'),
    lacking('variableMeasured.description', 'warning Dataset.variableMeasured.variableDescription'),
    ['a licence by its name', set('license', 'CC0'), 'warning Dataset.licenseUrl'],
    lacking('distribution.contentUrl', 'warning Dataset.distribution.downloadUrl'),
    lacking('distribution.encodingFormat', 'warning Dataset.distribution.downloadFormat'),
    lacking('distribution.spdx:checksum.spdx:checksumValue', 'warning Dataset.distribution.checksum.checksumValue'),
    lacking('distribution.spdx:checksum.spdx:algorithm', 'warning Dataset.distribution.checksum.checksumAlgorithm'),
    lacking('subjectOf.encodingFormat', 'warning Dataset.subjectOf.recordFormat'),
    lacking('funding.name', 'warning Dataset.funding.grantName'),
    lacking('funding.funder', 'warning Dataset.funding.grantFunder'),
    [
      'coordinates on the place',
      set('spatialCoverage.latitude', 53.2),
      'warning Dataset.spatialCoverage.noPlaceCoordinates',
    ],
    ...['latitude', 'longitude'].map((key) =>
      lacking(`spatialCoverage.geo.0.${key}`, `warning Dataset.spatialCoverage.geo.${key}`),
    ),
    ['a circle', set('spatialCoverage.geo.1.circle', '1 2 300'), 'warning Dataset.spatialCoverage.geo.noCircle'],
    ...['3 2 1 4', '120 39 123 40'].map((points) => shaped('box', points)),
    ['a box of three numbers', set('spatialCoverage.geo.1.box', '1 2 3'), 'error Dataset.spatialCoverage.geo.box'],
    shaped('line', '120 39 123 40'),
    shaped('polygon', '1 1 1 2 2 2 2 1'),
    ['a repository with no name', without(repository, 'name'), 'warning Repository.name-or-legalName'],
    ...['url', 'description'].map((key): Failing => [
      `a repository with no ${key}`,
      without(repository, key),
      `warning Repository.${key}`,
    ]),
  ],
};

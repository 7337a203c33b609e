import { at, company, DAY, geo, LICENCE, thing, type Sample, type Samples } from './parts.js';

const to = (id: string): Sample => ({ '@id': id });
const about = { name: 'Tide heights', description: 'Heights of the water at the harbour mouth, hour by hour.' };
const published = {
  ...about,
  url: at('data/tides'),
  sameAs: 'https://archive.example/tides',
  version: '1.0.0',
  keywords: ['tides', 'sea level'],
};
const variableMeasured = thing('PropertyValue', { name: 'height', description: 'Metres above chart datum.' });

export const PSYCH_DS: Samples = {
  'Dataset description': [
    thing('Dataset', {
      name: 'Reaction times',
      description: 'Times to name a colour.',
      variableMeasured: ['participant', 'milliseconds'],
    }),
  ],
};

const crate = (parts: Sample, ...entities: Sample[]): Sample => ({
  '@context': 'https://w3id.org/ro/crate/1.2/context',
  '@graph': [
    {
      ...to('ro-crate-metadata.json'),
      ...thing('CreativeWork', { conformsTo: to('https://w3id.org/ro/crate/1.2'), about: to('./') }),
    },
    {
      ...to('./'),
      ...thing('Dataset', { ...about, datePublished: DAY, license: to(LICENCE), publisher: to(at('')), ...parts }),
    },
    { ...to(LICENCE), ...thing('CreativeWork', { name: 'CC BY 4.0', description: 'Free to use, with credit.' }) },
    { ...to(at('')), ...company },
    ...entities,
  ],
});

export const RO_CRATE: Samples = {
  'Root data entity': [crate({})],
  'Metadata file': [crate({})],
  'Data entities': [
    crate(
      { hasPart: to('heights.csv') },
      {
        ...to('heights.csv'),
        ...thing('File', {
          name: 'Heights',
          description: 'One row an hour.',
          encodingFormat: 'text/csv',
          contentSize: '2048',
        }),
      },
    ),
  ],
  Action: [
    crate(
      { mentions: to('#release') },
      {
        ...to('#release'),
        ...thing('UpdateAction', { name: 'Published', object: to('./'), endTime: DAY, agent: to(at('')) }),
      },
    ),
  ],
};

export const CROISSANT: Samples = {
  Dataset: [
    thing('Dataset', {
      '@context': {
        '@vocab': 'https://schema.org/',
        cr: 'http://mlcommons.org/croissant/',
        conformsTo: 'http://purl.org/dc/terms/conformsTo',
      },
      conformsTo: 'http://mlcommons.org/croissant/1.0',
      ...published,
      license: LICENCE,
      sdLicense: LICENCE,
      creator: company,
      publisher: company,
      dateCreated: DAY,
      datePublished: DAY,
      dateModified: DAY,
      inLanguage: 'en',
      distribution: {
        ...to('heights.csv'),
        ...thing('cr:FileObject', {
          contentUrl: at('data/heights.csv'),
          encodingFormat: 'text/csv',
          sha256: '9f2c41d7'.repeat(8),
        }),
      },
    }),
  ],
};

const software = {
  '@context': 'https://w3id.org/codemeta/3.0',
  name: 'tidecalc',
  description: 'Predicts the tides of a harbour.',
  license: 'https://spdx.org/licenses/MIT',
  author: thing('Person', { givenName: 'A.', familyName: 'Writer' }),
};

export const CODEMETA: Samples = {
  Software: [
    thing('SoftwareSourceCode', { ...software, version: '1.0.0', codeRepository: at('code/tidecalc') }),
    thing('SoftwareApplication', { ...software, softwareVersion: '1.0.0' }),
  ],
};

const repository = thing(['ResearchProject', 'Service'], {
  name: 'Tide data',
  url: at('data'),
  description: 'The records of our tide gauges.',
});

export const SCIENCE_ON_SCHEMA: Samples = {
  Dataset: [
    thing('Dataset', {
      ...to(at('data/tides')),
      ...published,
      isAccessibleForFree: true,
      license: 'https://spdx.org/licenses/CC-BY-4.0',
      identifier: thing('PropertyValue', {
        propertyID: 'https://registry.identifiers.org/registry/doi',
        value: 'doi:10.1234/tides',
      }),
      variableMeasured,
      spatialCoverage: thing('Place', { geo }),
    }),
  ],
  'Data repository': [repository, { ...repository, legalName: 'Tide Data Trust' }],
};

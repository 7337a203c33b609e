// The parts that the benchmark uses of packages that come without types.

declare module '@adobe/structured-data-validator' {
  export default class Validator {
    constructor(vocabulary: object);
    validate(extracted: object): Promise<unknown[]>;
  }
}

declare module '@marbec/web-auto-extractor' {
  export default class Extractor {
    constructor(options: { addLocation: boolean; embedSource: string[] });
    parse(html: string): object;
  }
}

declare module 'shacl-engine' {
  import type { DatasetCore } from '@rdfjs/types';

  export class Validator {
    constructor(shapes: DatasetCore, options: { factory: object });
    validate(data: { dataset: DatasetCore }): Promise<{ results: unknown[] }>;
  }
}

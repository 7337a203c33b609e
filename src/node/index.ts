export type { KeptThing, KeptValue } from '../model/kept-data.js';
export type { CrawlStop, Excerpt, SourceFailure, SourceMessage, SourceResult } from '../report/result.js';
export type { BatchOptions, Override, SourceFormat } from './batch-options.js';
export type { NetworkOptions } from './web-options.js';
export { createDocumentLoader } from './document-loader.js';
export { validateSources } from './validate-sources.js';
export type { Change, ChangeExample, Comparison, SideFailure } from '../compare/comparison.js';
export { compareSources } from './compare/index.js';

import { choice, text, toggle } from '../kinds.js';
import { group, list, stored } from './flag.js';

/** What `normalize` and `export` write. */
export interface ProductSettings {
  to?: string;
  classes?: string[];
  namespace?: 'http' | 'https' | 'both';
  lean?: boolean;
  defaultRegion?: string;
  jsonNumbers?: boolean;
}

const graphs = choice(['jsonld', 'turtle', 'nquads', 'canonical']);
const exported = choice(['turtle', 'jsonld', 'nquads', 'json-schema', 'typescript']);

/** The flags of those settings. */
// prettier-ignore
export const PRODUCT_FLAGS = group<ProductSettings>('Output', [])([
  ['--to NAME', 'to', graphs, `${graphs.expected} (default: jsonld)`, { commands: ['normalize'] }],
  ['--to NAME', 'to', exported, `${exported.expected} (default: turtle)`, { commands: ['export'] }],
  ['--class NAME', 'classes', text, 'only the shapes that this class needs', { list, commands: ['export'] }],
  ['--lean', 'lean', toggle, 'only domains, ranges and enumerations', { commands: ['export'] }],
  ['--namespace NAME', 'namespace', choice(['http', 'https', 'both']), 'http, https or both (default: both)', { commands: ['export'] }],
  ['--default-region CODE', 'defaultRegion', text, 'the region of national telephone numbers, such as US', { stored, commands: ['normalize'] }],
  ['--json-numbers', 'jsonNumbers', toggle, 'write decimals in JSON-LD as JSON numbers', { commands: ['normalize'] }],
]);

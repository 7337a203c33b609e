// Every rule that is no profile's. Readers and checks import only the declarations that they report, so that a run
// loads this list only where it is given a rule's name.
import type { Rule } from '../model/rule.js';
import { WRONG_TOP_LEVEL_TYPE } from './graph/expected-type.js';
import { GRAPH_RULES } from './graph/index.js';
import { PAGE_RULES } from './page/declarations.js';
import { RIVALS_DISAGREE } from './page/rivals-disagree.js';
import { CHANGED_BY_SCRIPT } from './page/script-changes.js';
import { HTML_RULES } from './reading/html.js';
import { MICRODATA_RULES } from './reading/microdata.js';
import { RDFA_RULES } from './reading/rdfa.js';
import { JSON_LD_RULES } from './reading/json-ld.js';
import { JSON_RULES, YAML_RULES } from './reading/json.js';
import { RDF_RULES } from './reading/rdf.js';
import { PROFILE_RULES } from './profiles.js';
import { SOURCE_RULES } from './reading/sources.js';
import { FORMATS } from './value/formats.js';
import { VALUE_RULES } from './value/index.js';
import { RUN_RULES } from './run/index.js';
import { REGRESSION_RULES } from './run/regressions.js';
import { FETCH_RULES } from './run/sources.js';
import { VOCABULARY_RULES } from './vocabulary.js';

/** The rules of the readers, of the vocabulary's shapes, and of values, graphs and runs. */
export const RULES: readonly Rule[] = [
  // Readers of JSON, JSON-LD and RDF
  ...Object.values(SOURCE_RULES),
  ...Object.values(JSON_RULES),
  ...Object.values(YAML_RULES),
  ...Object.values(JSON_LD_RULES),
  ...Object.values(RDF_RULES),

  // Readers of HTML
  ...Object.values(HTML_RULES),
  ...Object.values(MICRODATA_RULES),
  ...Object.values(RDFA_RULES),

  // The vocabulary's shapes, and values
  ...Object.values(VOCABULARY_RULES),
  ...FORMATS,
  ...VALUE_RULES.flatMap((rule) => [rule, ...(rule.cases ?? [])]),

  // Graphs
  ...GRAPH_RULES,
  WRONG_TOP_LEVEL_TYPE,

  // The markup against the page
  ...Object.values(PAGE_RULES),
  CHANGED_BY_SCRIPT,
  RIVALS_DISAGREE,

  // Profiles and users' shapes as a whole
  ...Object.values(PROFILE_RULES),

  // Sources and runs
  ...Object.values(FETCH_RULES),
  ...RUN_RULES.filter(({ name }) => !name.includes('/')),
  ...Object.values(REGRESSION_RULES),
];

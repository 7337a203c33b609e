import { IMAGE_RULES } from './images.js';
import { deadLink, notAnImage } from './links.js';
import type { RunRule } from './rule.js';
import { IDENTIFIER_RULES } from './site/identifiers.js';
import { OWNER_RULES } from './site/owners.js';
import { undescribedOnSite } from './site/references.js';

/** The rules that judge facts across a run. */
export const RUN_RULES: readonly RunRule[] = [
  deadLink,
  notAnImage,
  ...IMAGE_RULES,
  ...IDENTIFIER_RULES,
  ...OWNER_RULES,
  undescribedOnSite,
];

import { IMAGE_RULES } from './images.js';
import { deadLink, notAnImage } from './links.js';
import type { RunRule } from './rule.js';

/** The rules that judge facts across a run. */
export const RUN_RULES: readonly RunRule[] = [deadLink, notAnImage, ...IMAGE_RULES];

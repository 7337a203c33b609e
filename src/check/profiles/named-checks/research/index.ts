import type { NamedCheck } from '../../model.js';
import {
  climbingIds,
  detachedPaths,
  foldersWithoutSlash,
  incompleteSoftware,
  machinePaths,
  malformedIds,
  misnamedDescriptor,
  mistypedCode,
  mistypedParts,
  namesCrateContext,
  oddRootId,
  partialCitations,
  referencesAsText,
  unlinkedData,
  unlinkedEntities,
} from './crate.js';
import { malformedRows, unjoinedSources, unknownNames } from './croissant.js';
import { malformedShapes } from './geometry.js';
import {
  idsWithSpaces,
  lacksContext,
  misencodedText,
  nestedEntities,
  repeatedIds,
  uncompactedKeys,
  unidentifiedEntities,
  untypedEntities,
} from './json-form.js';
import { notUrls } from './written.js';

/** The named checks of the profiles for research data. */
export const RESEARCH_CHECKS: [string, NamedCheck][] = [
  ['codemeta-context', lacksContext((context) => /codemeta/i.test(context))],
  ['crate-citations', partialCitations],
  ['crate-code-type', mistypedCode],
  ['crate-context', lacksContext(namesCrateContext)],
  ['crate-data-linked', unlinkedData],
  ['crate-descriptor-id', misnamedDescriptor],
  ['crate-detached-paths', detachedPaths],
  ['crate-encoding', misencodedText],
  ['crate-entities-linked', unlinkedEntities],
  ['crate-folder-id', foldersWithoutSlash],
  ['crate-id-inside', climbingIds],
  ['crate-id-relative', machinePaths],
  ['crate-id-valid', malformedIds],
  ['crate-keys', uncompactedKeys],
  ['crate-part-type', mistypedParts],
  ['crate-references', referencesAsText],
  ['crate-root-id', oddRootId],
  ['crate-software', incompleteSoftware],
  ['croissant-data-rows', malformedRows],
  ['croissant-id-spaces', idsWithSpaces],
  ['croissant-joins', unjoinedSources],
  ['croissant-names', unknownNames],
  ['distinct-ids', repeatedIds],
  ['entities-identified', unidentifiedEntities],
  ['entities-typed', untypedEntities],
  ['flattened', nestedEntities],
  ['geo-points', malformedShapes],
  ['written-url', notUrls],
];

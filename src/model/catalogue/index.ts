import type { CodeDeclaration, CodeEntry, Traits } from './entry.js';
import { PAGE } from './page.js';
import { PROFILES } from './profiles.js';
import { READING } from './reading.js';
import { SITE } from './site.js';
import { SOURCES } from './sources.js';
import { VALUES } from './values.js';
import { VERSIONS } from './versions.js';
import { VOCABULARY } from './vocabulary.js';
import { WEB } from './web.js';

export type { CodeEntry };

const entries = {
  ...VOCABULARY,
  ...VALUES,
  ...READING,
  ...SOURCES,
  ...PAGE,
  ...SITE,
  ...WEB,
  ...VERSIONS,
  ...PROFILES,
};

/** The name of a kind of finding. */
export type Code = keyof typeof entries;

/** Every code, with its title, default severity, description and example. */
export const catalogue: Readonly<Record<Code, CodeEntry>> = Object.fromEntries(
  Object.entries<CodeDeclaration>(entries).map(([code, declaration]) => {
    const entry = { ...declaration };
    delete entry.traits;
    return [code, entry];
  }),
) as Record<Code, CodeEntry>;

const NO_TRAITS: Traits = {};

/** The traits of a code. Stored results may hold one that this version does not know, which has none. */
export const traitsOf = (code: Code): Traits => (entries[code] as CodeDeclaration | undefined)?.traits ?? NO_TRAITS;

import type { GraphNode } from '../../../model/graph.js';
import type { Place } from '../model.js';
import { along, placeOf, textOf } from '../stated.js';

/** The `title` of a job, if it ends with its employer, as in "Pilot at Tide Works". A brand may be part of a job's name. */
export function employerInTitle(job: GraphNode): Place[] {
  const [employer] = along([job], 'hiringOrganization', 'name').map(textOf);
  if (!employer) return [];
  const endings = [' at', ' -', ' –', ' |', ','].map((link) => `${link} ${employer}`);
  return along([job], 'title')
    .filter((title) => endings.some((ending) => textOf(title).endsWith(ending)))
    .map(placeOf);
}

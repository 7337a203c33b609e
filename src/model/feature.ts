import type { Edge, GraphNode } from './graph.js';
import type { Location } from './location.js';

/** What a profile says about one use of one of its features, such as a Recipe under `google`. */
export interface FeatureResult {
  profile: string;
  feature: string;
  /** True when every requirement is met, in markup that the consumer can read, and the feature is not retired. */
  eligible: boolean;
  /** Present when the consumer no longer offers the feature. */
  retired?: true;
  /** The required properties that have no value, as property paths. */
  missingRequired: string[];
  /** The recommended properties that have no value, as property paths. */
  missingRecommended: string[];
  /** The properties with a value that ends eligibility, as property paths. Absent when there are none. */
  invalidRequired?: string[];
  /** The properties with a value that goes against a recommendation. Absent when there are none. */
  invalidRecommended?: string[];
  /** Sentences that say why it is not eligible, where no property is at fault. Absent when there are none. */
  notes?: string[];
  /** The page that documents the feature. */
  documentation?: string;
  focus: string;
  path?: string;
  location?: Location;
}

/** A profile's feature, before its node is turned into a focus, a path and a location. */
export type FeatureFinding = Omit<FeatureResult, 'focus' | 'path' | 'location'> & { node: GraphNode; typedBy?: Edge };

// The rules of `google` that need the file of an image, which `--check-links` asks for.
import type { Edge } from '../../model/graph.js';
import { groupBy } from '../../model/group-by.js';
import { localName } from '../../model/namespaces.js';
import { listOf } from '../../model/phrases.js';
import type { RuleContext } from '../context.js';
import { valuesAt } from '../page/rivals.js';
import { IMAGE_DEMANDS, type ImageDemand, type SizeDemand } from './image-demands.js';
import { isFetchable } from './links.js';
import type { ImageFile, RunRule } from './rule.js';

/** The images of one item. Google picks among them, so one that will do is enough. */
interface Images {
  feature: string;
  name: string;
  urls: string[];
}

/** The statement with the address of an image's file. */
function addressOf(image: Edge): Edge {
  const { target } = image;
  return (target && (valuesAt(target, 'contentUrl')[0] ?? valuesAt(target, 'url')[0])) ?? image;
}

/** Whether the markup shows the fault already, as by the size that it states or by the ending of the URL. */
function hasMessage(image: Edge, context: RuleContext): boolean {
  const { target } = image;
  const sides = target ? [...valuesAt(target, 'width'), ...valuesAt(target, 'height')] : [];
  const isOfProfile = (edge: Edge): boolean =>
    context.findingsOn(edge).some(({ rule }) => SHOWS_FILE.test(rule.name) && context.levelOf(rule) !== 'off');
  return [image, addressOf(image), ...sides].some(isOfProfile);
}

/** The rules of the profile that judge an image by its markup. */
const SHOWS_FILE = /^google\/.*(?:(?:large|wide)-(?:image|logo)|image-format|logo-proportions)/;

function* imagesIn(context: RuleContext): ReturnType<RunRule<Images>['collect']> {
  for (const { profile, feature, node } of context.features) {
    const demand = profile === 'google' ? IMAGE_DEMANDS.get(feature) : undefined;
    const all = demand ? valuesAt(node, demand.path) : [];
    // The entries of a carousel each have images of their own.
    for (const images of groupBy(all, ({ subject }) => subject)) {
      const urls = images.map((image) => addressOf(image).value.value.trim());
      if (!urls.every(isFetchable) || images.some((image) => hasMessage(image, context))) continue;
      const edge = addressOf(images[0]);
      yield { edge, value: edge.value, data: { feature, name: localName(images[0].predicate), urls } };
    }
  }
}

/** Ends the sentence "The image", if the file is not what is asked. */
type FaultOf = (file: ImageFile, demand: ImageDemand) => string | undefined;

function imageRule(name: string, description: string, example: RunRule['example'], faultOf: FaultOf): RunRule<Images> {
  return {
    name: `google/${name}`,
    code: 'profile-recommended',
    description: `With \`--check-links\`: ${description}`,
    needsOption: 'checkLinks',
    needsServer: true,
    example,
    collect: imagesIn,
    start: (run) => ({
      async document(facts) {
        const verdicts = facts.map(async (fact) => {
          const { feature, name: property, urls } = fact.data;
          const ends = await Promise.all(urls.map((url) => run.follow(url, fact.from)));
          const demand = IMAGE_DEMANDS.get(feature) as ImageDemand;
          const faults = ends.map((end) => end && 'image' in end && end.image && faultOf(end.image, demand));
          if (!faults.every(Boolean)) return [];
          const others = urls.length > 1 ? '; none of the others will do either' : '';
          const message = `Profile google, ${feature}: the ${property} ${run.quoteUrl(urls[0] ?? '')} ${faults[0]}${others}.`;
          return { fact, message };
        });
        return (await Promise.all(verdicts)).flat();
      },
    }),
  };
}

/** A file in the wrong format has a message for that. */
function sizeFault({ format, size }: ImageFile, { formats }: ImageDemand, demand?: SizeDemand): string | undefined {
  if (!size || !demand || !formats.includes(format) || demand.accepts(size)) return undefined;
  return `is ${size.width} × ${size.height} pixels, but should ${demand.asks}`;
}

export const IMAGE_RULES: readonly RunRule<Images>[] = [
  imageRule(
    'image-file-too-small',
    'every image of an item has fewer pixels than its feature asks.',
    { wrong: 'The image of a Recipe is 150 × 150 pixels.', right: 'The image of a Recipe is 1200 × 900 pixels.' },
    (file, demand) => sizeFault(file, demand, demand.least),
  ),
  imageRule(
    'image-file-proportions',
    "a movie's image or an employer's logo is too wide or too narrow.",
    { wrong: 'The image of a Movie is 1600 × 900 pixels.', right: 'The image of a Movie is 600 × 900 pixels.' },
    (file, demand) => sizeFault(file, demand, demand.proportions),
  ),
  imageRule(
    'image-file-format',
    'no image of an item is in a format that its feature takes.',
    { wrong: 'The image of a Recipe is a TIFF.', right: 'The image of a Recipe is a JPEG.' },
    ({ format }, { formats }) =>
      formats.includes(format)
        ? undefined
        : `is in the format ${format}, but should be ${listOf(formats, 'or', Infinity)}`,
  ),
];

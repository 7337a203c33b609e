// Rules that compare a video with its clips, and with the other videos of the page.
import type { GraphNode } from '../../../model/graph.js';
import { RDF_TYPE } from '../../../model/namespaces.js';
import { oncePer } from '../../../model/once.js';
import type { RuleContext } from '../../../rules/context.js';
import { bareHostOf, pageKey } from '../../../values/addresses.js';
import type { Place } from '../model.js';
import { along, placeOf, subjectsOf, textOf } from '../stated.js';
import { isOnePage, publicAddressesOf } from './page.js';

const pathOf = (url: string): string => pageKey(url.replace(/[?#].*/s, ''));
const hostOf = (url: string): string | undefined =>
  bareHostOf(url)
    ?.replace(/^(?:m|player)\./, '')
    .replace(/^(?:youtu\.be|youtube-nocookie\.com)$/, 'youtube.com');

/** The `url` of a clip, if it leads away from its video. Without the video's own `url`, only the host can be compared. */
export function clipElsewhere(clip: GraphNode, context: RuleContext): Place[] {
  const videos = subjectsOf(clip, 'hasPart');
  const urlsAt = (name: string): string[] => along(videos, name).map(textOf).filter(bareHostOf);
  const own = urlsAt('url');
  const pages = [...own, ...publicAddressesOf(context)];
  if (pages.length === 0) return [];
  const media = [...urlsAt('embedUrl'), ...urlsAt('contentUrl')];
  const paths = [...pages, ...media].map(pathOf);
  const pageHosts = pages.map(hostOf);
  // A platform has several URLs for one video.
  const otherHosts = media.map(hostOf).filter((host) => !pageHosts.includes(host));
  const hosts = own.length > 0 ? otherHosts : [...otherHosts, ...pageHosts];
  const isElsewhere = (url: string): boolean =>
    !!hostOf(url) && !paths.includes(pathOf(url)) && !hosts.includes(hostOf(url));
  return along([clip], 'url')
    .filter((edge) => isElsewhere(textOf(edge)))
    .map(placeOf);
}

/** The nodes of a type that have the name of an earlier one, but another file or player. */
const namedAgain = oncePer((type: GraphNode) => {
  const firsts = new Map<string, GraphNode>();
  const found = new Set<GraphNode>();
  for (const { subject: video } of type.in(RDF_TYPE)) {
    const name = along([video], 'name').map(textOf)[0];
    if (name === undefined) continue;
    const first = firsts.get(name) ?? video;
    firsts.set(name, first);
    const pairs = ['contentUrl', 'embedUrl']
      .map((property) => [first, video].flatMap((each) => along([each], property).map(textOf).slice(0, 1)))
      .filter(({ length }) => length === 2);
    if (pairs.length > 0 && pairs.every(([one, other]) => one !== other)) found.add(video);
  }
  return found;
});

/** The `name` of a video, if another video of the page has it. */
export function repeatedVideoName(video: GraphNode, context: RuleContext): Place[] {
  const type = video.out(RDF_TYPE)[0]?.target;
  return type && isOnePage(context) && namedAgain(type).has(video)
    ? along([video], 'name').slice(0, 1).map(placeOf)
    : [];
}

import { count } from '../report';
import type { Visit } from '../visit';
import { Place, remotePlace } from './place';

const FILE =
  /\.(pdf|zip|gz|tgz|csv|txt|md|xml|json|rss|ics|png|jpe?g|gif|svg|webp|avif|mp[34]|webm|docx?|xlsx?|pptx?|m?js|css)$/i;
/** Following it would end the session that the other pages need. */
const SIGN_OUT = /(log|sign)[-_]?(out|off)/i;

/** The address without a fragment, unless that is a route. */
function pageAddress(address: string): URL {
  const url = new URL(address);
  if (!/^#!?\/./.test(url.hash)) url.hash = '';
  return url;
}

function identity(address: string): string {
  const { origin, pathname, search, hash } = pageAddress(address);
  return origin + pathname.replace(/\/(index\.html)?$/, '') + search + hash;
}

/** Picks the pages to visit next from the links of those before, nearest first. */
export class Crawl {
  private readonly seen = new Set<string>();
  private added = 0;

  constructor(
    private readonly limit: number,
    private readonly isWanted: (place: Place) => boolean,
  ) {}

  next(visits: Visit[]): Place[] {
    for (const { place, reached } of visits) {
      this.seen.add(identity(place.url));
      if (reached) this.seen.add(identity(reached));
    }
    return visits.flatMap((visit) => {
      const linked = this.linkedFrom(visit);
      const taken = linked.slice(0, this.limit - this.added);
      this.added += taken.length;
      if (taken.length < linked.length) {
        const left = count(linked.length - taken.length, 'link');
        visit.tally.miss('crawl-limit', `Did not follow ${left}: --crawl-limit is ${this.limit}.`);
      }
      return taken;
    });
  }

  private linkedFrom({ place, reached, links }: Visit): Place[] {
    // A target may lead on to its own https or www address.
    const home = place.isRemote && !place.isLinked && reached ? remotePlace(new URL(reached)) : place;
    const found: Place[] = [];
    for (const url of links.map(pageAddress)) {
      const linked = home.placeAt?.(url);
      if (!linked || this.seen.has(identity(url.href)) || !this.isWanted(linked)) continue;
      this.seen.add(identity(url.href));
      if (!FILE.test(url.pathname) && !SIGN_OUT.test(linked.key)) found.push({ ...linked, isLinked: true });
    }
    return found;
  }
}

import type { Step } from '../loading/steps';

export interface Story {
  id: string;
  /** Whether the story is meant to show a form that nobody has touched. */
  isPristine: boolean;
  /** Whether its tags keep it out of tests. */
  isUntested?: boolean;
}

/** One page to audit. */
export interface Place {
  url: string;
  /** What reports call it. */
  name: string;
  /** What the baseline calls it: the same wherever the folder is and whichever port serves it. */
  key: string;
  /** What tells it from another page of that key: its folder's absolute path, or the name of its host. */
  site?: string;
  story?: Story;
  steps?: Step[];
  isRemote?: boolean;
  /** Whether it is the `index.html` at the top of a folder. */
  isFrontPage?: boolean;
  /** Whether it was named as a route. */
  isRoute?: boolean;
  /** Whether a crawl found it. */
  isLinked?: boolean;
  /** The page at another address, if that is part of the same app. */
  placeAt?(url: URL): Place | undefined;
}

export function isLoopback({ hostname }: URL): boolean {
  return ['localhost', '127.0.0.1', '[::1]'].includes(hostname);
}

/** The page at a URL. */
export function remotePlace(url: URL): Place {
  const shown = new URL(url);
  shown.username = '';
  shown.password = '';
  return {
    url: url.href,
    name: shown.href,
    key: (isLoopback(url) ? '' : url.origin) + url.pathname + url.search + url.hash,
    site: isLoopback(url) ? 'localhost' : undefined,
    isRemote: true,
    placeAt: (other) => (other.origin === url.origin ? remotePlace(other) : undefined),
  };
}

/** The address of a route in the app whose root is at `base`. The route may start with that root's path, or not. */
export function routeUrl(base: URL, route: string): URL {
  if (route.startsWith('#')) return new URL(route, base);
  const root = base.pathname.replace(/[^/]*\.html?$/, '').replace(/\/?$/, '/');
  const path = route.startsWith(root) ? route.slice(root.length) : route;
  return new URL(`./${path.replace(/^\/+/, '')}`, new URL(root, base));
}

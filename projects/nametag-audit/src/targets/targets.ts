import { existsSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { LIMITS } from '../limits';
import { describeStep } from '../loading/steps';
import type { Served } from '../serve';
import { placesIn } from './folder';
import { Place, isLoopback, remotePlace, routeUrl } from './place';
import { storyPlaces } from './storybook';
import type { DetailedTarget, Target } from './target-settings';
import { isListName, isSitemap, isUrl, urlsIn } from './url-list';

export interface Finder {
  /** A blank page, signed in like the others. */
  page: Page;
  routes: string[];
  /** Any server that is started for a target is added to these. */
  servers: Served[];
}

export function locationOf(target: Target): string {
  return typeof target === 'string' ? target : target.target;
}

async function placesAt(address: string, { page, routes }: Finder): Promise<Place[]> {
  if (!URL.canParse(address)) throw new Error('This is not a valid URL.');
  const url = new URL(address);
  const place = remotePlace(url);
  const site = isLoopback(url) ? 'localhost' : url.host;
  const id = url.pathname.endsWith('/iframe.html') && url.searchParams.get('id');
  if (id) return [{ url: url.href, name: place.name, key: `story:${id}`, site, story: { id, isPristine: false } }];

  // If this fails, so will the visit, which gives the cause.
  const mayBeIndex = !/\.(?!html$)\w+$/.test(url.pathname);
  const response = mayBeIndex ? await page.request.get(url.href, { timeout: 5000 }).catch(() => undefined) : undefined;
  const text = (await response?.text()) ?? '';
  if (isListName(url.pathname) || isSitemap(text)) return (await urlsIn(url.href, page)).map(remotePlace);
  if (response && /["'][./]*sb-manager\//.test(text)) {
    const base = new URL('.', response.url());
    const index = await (await page.request.get(`${base}index.json`)).text();
    return storyPlaces(index, { url: base.href, name: new URL(base.pathname, base.origin).href, site });
  }
  return [place, ...routes.map((route) => ({ ...remotePlace(routeUrl(url, route)), isRoute: true }))];
}

async function placesBehind(location: string, finder: Finder): Promise<Place[]> {
  if (isUrl(location)) return placesAt(location, finder);
  const path = location.startsWith('file:') ? fileURLToPath(location) : location;
  const isList = isListName(path) && existsSync(path) && statSync(path).isFile();
  return isList ? (await urlsIn(path, finder.page)).map(remotePlace) : placesIn(path, finder.routes, finder.servers);
}

async function detailedPlaces({ target, route, steps, name }: DetailedTarget, finder: Finder): Promise<Place[]> {
  const all = await placesBehind(target, { ...finder, routes: route ? [route] : [] });
  const places = route ? all.filter(({ isRoute }) => isRoute) : all;
  if (!places.length) throw new Error(`It has no route ${route}: only an app's folder or URL has routes.`);
  if (!steps?.length) return places;
  if (places.length > 1) throw new Error(`Steps are for one page, and it has ${places.length}. Give a "route".`);
  const [place] = places;
  const state = ` (${name ?? steps.map(describeStep).join(', ')})`;
  return [{ ...place, name: place.name + state, key: place.key + state, steps }];
}

/** The pages that a target stands for. */
export async function placesOf(target: Target, finder: Finder): Promise<Place[]> {
  const places = await (typeof target === 'string' ? placesBehind(target, finder) : detailedPlaces(target, finder));
  if (places.length > LIMITS.pagesPerTarget)
    throw new Error(`It has ${places.length} pages; the limit is ${LIMITS.pagesPerTarget}.`);
  return places;
}

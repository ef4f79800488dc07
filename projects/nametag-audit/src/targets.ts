import { existsSync } from 'node:fs';
import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { APIRequestContext } from 'playwright-core';
import { LIMITS } from './limits';
import { Served, serve } from './serve';
import { STORY_GLOBALS, Story, storiesIn, storyPath } from './storybook';

/** One page to audit. */
export interface Place {
  url: string;
  /** What reports call it. */
  name: string;
  /** What the baseline calls it: the same wherever the folder is and whichever port serves it. */
  key: string;
  story?: Story;
  isRemote?: boolean;
}

function storyPlaces(index: string, url: string, name: string): Place[] {
  return storiesIn(index).map((story) => {
    const path = storyPath(story.id);
    return { url: url + path + STORY_GLOBALS, name: name + path, key: `story:${story.id}`, story };
  });
}

async function placesAt(address: string, request: APIRequestContext): Promise<Place[]> {
  if (!URL.canParse(address)) throw new Error('This is not a valid URL.');
  const url = new URL(address);
  const shown = new URL(address);
  shown.username = shown.password = '';
  const id = url.pathname.endsWith('/iframe.html') && url.searchParams.get('id');
  if (id) return [{ url: url.href, name: shown.href, key: `story:${id}`, story: { id, isPristine: false } }];

  if (!/\.(?!html$)\w+$/.test(url.pathname)) {
    // If this fails, so will the visit, which gives the cause.
    const response = await request.get(url.href, { timeout: 5000 }).catch(() => undefined);
    if (response && /["'][./]*sb-manager\//.test(await response.text())) {
      const base = new URL('.', response.url());
      const index = await (await request.get(`${base}index.json`)).text();
      return storyPlaces(index, base.href, new URL(base.pathname, base.origin).href);
    }
  }
  const isLocal = ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  return [
    {
      url: url.href,
      name: shown.href,
      key: (isLocal ? '' : url.origin) + url.pathname + url.search + url.hash,
      isRemote: true,
    },
  ];
}

async function pagesUnder(root: string, folder = ''): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    const path = posix.join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    if (entry.isDirectory()) found.push(...(await pagesUnder(root, path)));
    else if (/\.html?$/i.test(entry.name)) found.push(path);
  }
  return found.sort();
}

async function placesIn(path: string, servers: Served[]): Promise<Place[]> {
  if (!existsSync(path)) throw new Error('There is no such file or folder. A URL starts with http:// or https://.');
  const isFolder = (await stat(path)).isDirectory();
  const root = isFolder ? path : dirname(path);
  const server = await serve(root);
  servers.push(server);
  const prefix = posix.join(root.replaceAll(sep, '/'), '/').replace(/^\.\/$/, '');
  if (
    isFolder &&
    existsSync(join(root, 'iframe.html')) &&
    ['index.json', 'sb-manager'].some((name) => existsSync(join(root, name)))
  ) {
    return storyPlaces(await readFile(join(root, 'index.json'), 'utf8').catch(() => ''), `${server.origin}/`, prefix);
  }
  const files = isFolder ? await pagesUnder(root) : [basename(path)];
  if (!files.length) throw new Error('The folder has no .html file.');
  return files.map((file) => {
    // An app's router knows "/", not "/index.html".
    const key = `/${file}`.replace(/\/index\.html$/, '/');
    return { url: server.origin + key.split('/').map(encodeURIComponent).join('/'), name: prefix + file, key };
  });
}

/** The pages that a command-line target stands for. Any server started for them is added to `servers`. */
export async function placesOf(target: string, request: APIRequestContext, servers: Served[]): Promise<Place[]> {
  const places = /^https?:\/\//i.test(target)
    ? await placesAt(target, request)
    : await placesIn(target.startsWith('file:') ? fileURLToPath(target) : target, servers);
  if (places.length > LIMITS.pagesPerTarget)
    throw new Error(`It has ${places.length} pages; the limit is ${LIMITS.pagesPerTarget}.`);
  return places;
}

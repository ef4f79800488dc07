import { existsSync } from 'node:fs';
import { readFile, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, posix, relative, resolve, sep } from 'node:path';
import { Served, serve } from '../serve';
import { Place, routeUrl } from './place';
import { storyPlaces } from './storybook';

/** The page of an app that renders on a server, as it is before any rendering. */
const CLIENT_INDEX = /(^|\/)index\.csr\.html$/;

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

async function baseHrefOf(file: string): Promise<string | undefined> {
  const markup = await readFile(file, 'utf8').catch(() => '');
  return /<base\s[^>]*?\bhref\s*=\s*["']?([^"'\s>]*)/i.exec(markup.replace(/<!--[^]*?-->/g, ''))?.[1];
}

/** The `browser` folders, if this is where the Angular CLI has written one app or several. */
async function browserFolders(root: string, files: string[]): Promise<string[]> {
  const folders = files.map((file) => /^(.*?\/)?(browser|server)\//.exec(file));
  if (!folders.every((folder) => folder !== null)) return [];
  const apps = new Set<string>();
  for (const { 0: folder, 2: kind, input: file } of folders) {
    if (kind !== 'browser' || apps.has(folder)) continue;
    if ((await baseHrefOf(join(root, file))) !== undefined) apps.add(folder);
  }
  return Array.from(apps, (folder) => join(root, folder));
}

/** The path at which the page expects its folder to be served. */
async function mountOf(root: string, page: string): Promise<string> {
  const href = (await baseHrefOf(join(root, page))) ?? '';
  if (!/^\/(?!\/)/.test(href)) return '/';
  const path = new URL('.', `http://localhost${href}`).pathname;
  // A folder of that name is what the page means.
  return existsSync(join(root, path)) ? '/' : path;
}

function prefixOf(root: string): string {
  return posix.join(root.replaceAll(sep, '/'), '/').replace(/^\.\/$/, '');
}

interface Site {
  root: string;
  files: string[];
  /** The folder that was named, if that is above the root. A baseline knows pages by their path from it. */
  target?: string;
}

/** A place for each of the site's files, and for each route. */
async function sitePlaces({ root, files, target = root }: Site, routes: string[], servers: Served[]): Promise<Place[]> {
  const pages = Array.from(new Set(files.map((file) => file.replace(CLIENT_INDEX, '$1index.html'))));
  const mount = await mountOf(root, files.find((file) => /^index(\.csr)?\.html$/.test(file)) ?? files[0]);
  const server = await serve(root, mount);
  servers.push(server);
  const base = new URL(mount, server.origin);
  const prefix = prefixOf(root);
  const site = resolve(target);
  const keyPrefix = `/${prefixOf(relative(target, root) || '.')}`;

  const placeAt = (url: URL): Place | undefined => {
    if (!`${url.origin}${url.pathname}/`.startsWith(base.href)) return undefined;
    const path = url.pathname.slice(mount.length) + url.search + url.hash;
    return { url: url.href, name: prefix + path, key: keyPrefix + path, site, placeAt };
  };
  const ofFiles = pages.map((file) => {
    // An app's router knows "/", not "/index.html".
    const path = file.replace(/(^|\/)index\.html$/, '$1');
    const url = base.href + path.split('/').map(encodeURIComponent).join('/');
    return { url, name: prefix + file, key: keyPrefix + path, site, isFrontPage: !path, placeAt };
  });
  const ofRoutes = routes.flatMap((route) => placeAt(routeUrl(base, route)) ?? []);
  const fileAt = (route: Place): Place | undefined =>
    ofFiles.find(({ url }) => url.replace(/\/$/, '') === route.url.replace(/\/$/, ''));
  return [...ofFiles, ...ofRoutes.map((route) => ({ ...(fileAt(route) ?? route), isRoute: true }))];
}

function isStorybook(root: string): boolean {
  const has = (name: string): boolean => existsSync(join(root, name));
  return has('iframe.html') && (has('index.json') || has('sb-manager'));
}

/** The pages of a folder or a file. Any server started for them is added to `servers`. */
export async function placesIn(path: string, routes: string[], servers: Served[]): Promise<Place[]> {
  if (!existsSync(path)) throw new Error('There is no such file or folder. A URL starts with http:// or https://.');
  if (!(await stat(path)).isDirectory())
    return sitePlaces({ root: dirname(path), files: [basename(path)] }, routes, servers);
  if (isStorybook(path)) {
    const server = await serve(path);
    servers.push(server);
    const index = await readFile(join(path, 'index.json'), 'utf8').catch(() => '');
    return storyPlaces(index, { url: `${server.origin}/`, name: prefixOf(path), site: resolve(path) });
  }
  const files = await pagesUnder(path);
  if (!files.length) throw new Error('The folder has no .html file.');
  const apps = await browserFolders(path, files);
  if (!apps.length) return sitePlaces({ root: path, files }, routes, servers);
  const places: Place[] = [];
  for (const root of apps) {
    places.push(...(await sitePlaces({ root, files: await pagesUnder(root), target: path }, routes, servers)));
  }
  return places;
}

import { once } from 'node:events';
import { readFile, realpath, stat } from 'node:fs/promises';
import { IncomingMessage, ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isAbsolute, join, posix, relative, sep } from 'node:path';
import { contentTypeOf } from './content-type';

/** The real file for a path, unless that lies outside the folder or is a dotfile such as `.env`. */
async function fileFor(root: string, pathname: string): Promise<string | undefined> {
  const path = await realpath(join(root, pathname)).catch(() => undefined);
  if (!path) return undefined;
  const inside = relative(root, path);
  if (isAbsolute(inside) || inside.split(sep).some((part) => part.startsWith('.'))) return undefined;
  const entry = await stat(path);
  if (entry.isDirectory()) return fileFor(root, join(inside, 'index.html'));
  return entry.isFile() ? path : undefined;
}

/** The page that a route is left to: the nearest index above it that has a script to route with. */
async function appFor(root: string, pathname: string): Promise<string | undefined> {
  // Where routes are prerendered, index.html is only the front page's.
  for (const name of ['index.csr.html', 'index.html']) {
    for (const folder of foldersAbove(pathname)) {
      const file = await fileFor(root, posix.join(folder, name));
      if (file && /<script\b/i.test(await readFile(file, 'latin1'))) return file;
    }
  }
  return undefined;
}

function foldersAbove(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === path ? [path] : [path, ...foldersAbove(parent)];
}

async function find(root: string, mount: string, request: IncomingMessage): Promise<string | undefined> {
  const asked = (request.url ?? '/').split('?')[0];
  const isMounted = `${asked}/`.startsWith(mount);
  const pathname = decodeURIComponent(isMounted ? `/${asked.slice(mount.length)}` : asked);
  const file = await fileFor(root, pathname);
  // A missing script or API answer has to be a 404, or its failure would go unseen.
  const isRoute = isMounted && request.headers['sec-fetch-dest'] === 'document' && !/\.html?$/i.test(pathname);
  if (file || !isRoute) return file;
  return (await fileFor(root, `${pathname}.html`)) ?? appFor(root, pathname);
}

async function respond(
  root: string,
  mount: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<unknown> {
  // Another host name means that some site has pointed its own name at this machine.
  if (request.headers.host !== `127.0.0.1:${request.socket.localPort}`) return response.writeHead(403).end();
  if (request.method !== 'GET' && request.method !== 'HEAD') return response.writeHead(405).end();
  const file = await find(root, mount, request);
  if (!file) return response.writeHead(404).end();
  const content = await readFile(file);
  return response
    .writeHead(200, { 'content-type': contentTypeOf(file, content), 'cache-control': 'max-age=3600' })
    .end(content);
}

export interface Served {
  origin: string;
  close(): void;
}

/** Serves the folder on loopback, at `/` and at the path `mount`. */
export async function serve(folder: string, mount = '/'): Promise<Served> {
  const root = await realpath(folder);
  const server = createServer((request, response) => {
    respond(root, mount, request, response).catch(() => response.writeHead(404).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

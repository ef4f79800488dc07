import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { IncomingMessage, ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, isAbsolute, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

/** The types that browsers insist on. They sniff images, fonts and media. */
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.htm': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** The real file for a path, unless that lies outside the folder or is a dotfile such as `.env`. */
async function fileFor(root: string, pathname: string): Promise<string | undefined> {
  const path = await realpath(join(root, pathname));
  const inside = relative(root, path);
  if (isAbsolute(inside) || inside.split(sep).some((part) => part.startsWith('.'))) return undefined;
  const entry = await stat(path);
  if (entry.isDirectory()) return fileFor(root, join(inside, 'index.html'));
  return entry.isFile() ? path : undefined;
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  // Another host name means that some site has pointed its own name at this machine.
  if (request.headers.host !== `127.0.0.1:${request.socket.localPort}`) return response.writeHead(403).end();
  if (request.method !== 'GET' && request.method !== 'HEAD') return response.writeHead(405).end();
  const file = await fileFor(root, decodeURIComponent((request.url ?? '/').split('?')[0]));
  if (!file) return response.writeHead(404).end();
  const type = TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream';
  response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' });
  return pipeline(createReadStream(file), response);
}

export interface Served {
  origin: string;
  close(): void;
}

export async function serve(folder: string): Promise<Served> {
  const root = await realpath(folder);
  const server = createServer((request, response) => {
    respond(root, request, response).catch(() =>
      response.headersSent ? response.destroy() : response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

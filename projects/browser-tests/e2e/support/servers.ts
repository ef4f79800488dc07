import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createInterface } from 'node:readline';
import { sendFile } from '../../../showcase/server/static-files';
import { join } from 'node:path';

export interface Site {
  /** The origin, with no trailing slash. */
  url: string;
  stop(): void;
}

function requireBuild(path: string): void {
  if (!existsSync(path)) throw new Error(`${path} is missing. Build it first: npm test -- fixtures showcase storybook`);
}

/** Starts the server that `ng build` wrote to `folder` on a free port, and passes on what it logs as errors. */
export async function startApp(folder: string, onError: (text: string) => void = console.error): Promise<Site> {
  const entry = join(folder, 'server/server.mjs');
  requireBuild(entry);
  const child = spawn(process.execPath, [entry], { env: { ...process.env, PORT: '0' } });
  let errors = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    errors += text;
    onError(text);
  });
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line);
      if (address) resolve(address[0]);
    });
    child.on('close', () => reject(new Error(`${entry} stopped before it listened.\n${errors}`)));
  });
  return { url, stop: () => child.kill() };
}

/** Serves a folder of built files on a free loopback port. */
export async function startFolder(folder: string): Promise<Site> {
  requireBuild(folder);
  const server = createServer(async (request, response) => {
    if (!(await sendFile(folder, request, response))) response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

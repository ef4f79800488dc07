import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { RequestListener, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Finding } from '../../src/finding';
import type { PageCoverage, Remark } from '../../src/report';

export const DIST = join(__dirname, '../../../../dist/nametag-audit');

export function run(program: string, args: string[], cwd?: string, env = process.env) {
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(program, args, { cwd, env, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    ),
  );
}

/** Runs the built command, with time to spare on a busy machine. */
export function cli(...args: string[]) {
  return run(process.execPath, [join(DIST, 'cli.js'), '--timeout', '120', ...args]);
}

export interface Json {
  findings: Finding[];
  failures: Remark[];
  notes: Remark[];
  pages: string[];
  accepted: number;
  coverage: PageCoverage[];
}

export async function audit(...args: string[]) {
  const { code, stdout, stderr } = await cli('--format', 'json', ...args);
  if (!stdout) throw new Error(stderr);
  return { code, ...(JSON.parse(stdout) as Json) };
}

export function rulesOn({ findings }: Json, file: string) {
  return findings
    .filter(({ page }) => page.endsWith(file))
    .map(({ rule }) => rule)
    .sort();
}

export function coverageOf({ coverage }: Json, file: string) {
  return coverage.find(({ page }) => page.endsWith(file))!;
}

export function reasonsOn(report: Json, file: string) {
  return coverageOf(report, file).untested.map(({ reason }) => reason);
}

export function failureOn({ failures }: Json, file: string) {
  return failures.find(({ page }) => page.endsWith(file))?.message;
}

/** The path of a config file with these settings. */
export function config(settings: object) {
  return join(folder({ 'config.json': JSON.stringify({ version: 1, ...settings }) }), 'config.json');
}

/** A temporary folder with these files. */
export function folder(files: Record<string, string | Buffer>) {
  const root = mkdtempSync(join(tmpdir(), 'nametag-audit-'));
  process.setMaxListeners(0).once('exit', () => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** A loopback server that records whatever reaches it, socket handshakes included. */
export async function recordingServer(listener: RequestListener) {
  const arrived: string[] = [];
  const server = createServer((request, response) => {
    arrived.push(`${request.method} ${request.url}`);
    listener(request, response.setHeader('content-type', 'text/html'));
  });
  server.on('upgrade', (request, socket) => {
    arrived.push(`SOCKET ${request.url}`);
    socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, arrived, close: () => server.close().closeAllConnections() };
}

import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Runs in the page, before the app. */
function recordProblems(): void {
  const problems: string[] = [];
  Object.assign(window, { problems });
  addEventListener('error', ({ message }) => problems.push(`uncaught: ${message}`));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`uncaught: ${reason}`));
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts) => problems.push(`${level}: ${parts.join(' ')}`);
  }
}

/** Stands in front of the fixtures' server, because WebDriver can neither delay a request nor read the console. */
export class Gate {
  private readonly server = createServer((request, response) => {
    this.pass(request, response).catch((error) => response.writeHead(502).end(String(error)));
  });
  private readonly target: string;
  private scriptsAllowed = Promise.resolve();

  constructor(target: string) {
    this.target = target;
  }

  /** Resolves to its origin. */
  async start(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  /** Holds scripts back, as a slow network would, until the returned function is called. */
  holdScripts(): () => void {
    const { promise, resolve } = Promise.withResolvers<void>();
    this.scriptsAllowed = promise;
    return resolve;
  }

  private async pass({ url = '/' }: IncomingMessage, response: ServerResponse): Promise<void> {
    if (url.endsWith('.js')) await this.scriptsAllowed;
    const answer = await fetch(this.target + url);
    const type = answer.headers.get('content-type') ?? 'text/plain';
    const text = await answer.text();
    const recorder = `<script>(${recordProblems})()</script>`;
    response.writeHead(answer.status, { 'content-type': type, 'cache-control': 'no-store' });
    response.end(type.startsWith('text/html') ? text.replace('</head>', `${recorder}</head>`) : text);
  }
}

import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  type NodeRequestHandlerFunction,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { sendFile } from './static-files';

/** Answers with the page at the request's address, which gets `context` as its `REQUEST_CONTEXT`. */
export type Render = (context?: unknown) => Promise<void>;

/** Answers a request and resolves to true, or leaves it alone and resolves to false. */
export type Endpoint = (request: IncomingMessage, response: ServerResponse, render: Render) => Promise<boolean>;

/**
 * Serves an Angular app: its own endpoints, then its built files, then a page rendered for the request.
 * If `entryUrl` is the module that Node ran, it listens on loopback, on `PORT` or 4000, and prints the address.
 */
export function serveApp(entryUrl: string, endpoint?: Endpoint): NodeRequestHandlerFunction {
  const engine = new AngularNodeAppEngine({ allowedHosts: ['127.0.0.1', 'localhost'] });

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const render: Render = async (context) => {
      // An endpoint may have read the body, and the engine cannot take a request whose body is gone.
      const source = request.readableDidRead ? new Request(`http://${request.headers.host}${request.url}`) : request;
      const page = await engine.handle(source, context);
      await writeResponseToNodeResponse(page ?? new Response('Not found', { status: 404 }), response);
    };
    try {
      if (await endpoint?.(request, response, render)) return;
      if (await sendFile(fileURLToPath(new URL('../browser', entryUrl)), request, response)) return;
      await render();
    } catch (error) {
      console.error(error);
      if (!response.headersSent) response.writeHead(500, { 'content-type': 'text/plain' });
      response.end('Server error');
    }
  }

  if (isMainModule(entryUrl)) {
    const server = createServer(handle).listen(Number(process.env['PORT'] ?? 4000), '127.0.0.1', () =>
      console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`),
    );
  }
  return createNodeRequestHandler(handle);
}

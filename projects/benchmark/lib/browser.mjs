import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../tooling/browsers.ts';

const MEDIA_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

export function launch() {
  if (!launchOptions.chromium.executablePath && !existsSync(chromium.executablePath())) {
    throw new Error('No Chromium or Chrome was found. Install one, or set CHROME_BIN to its executable.');
  }
  return chromium.launch(launchOptions.chromium);
}

async function serve(folder) {
  const server = createServer(async (request, response) => {
    const file = join(folder, new URL(request.url, 'http://127.0.0.1').pathname);
    const body = await readFile(file).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': MEDIA_TYPES[extname(file)] ?? 'text/plain' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Opens a built app in a fresh page for `use(tab)`, and fails if the page logs an error. */
export async function visit(browser, folder, use) {
  if (!existsSync(join(folder, 'browser/index.html'))) throw new Error('It is not built. Run without --skip-build.');
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const server = await serve(join(folder, 'browser'));
  const logged = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => logged.push(error.message));
  page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
    await page.waitForFunction(() => globalThis.bench);
    const result = await use({
      page,
      cdp: await page.context().newCDPSession(page),
      /** Calls a method of `window.bench`: see apps/shared/scene.ts. */
      call: (method, argument) => page.evaluate(([name, value]) => globalThis.bench[name](value), [method, argument]),
    });
    assert.equal(logged.length, 0, 'The page must log no error.');
    return result;
  } catch (error) {
    throw new Error([error.message, ...new Set(logged)].join('\n'), { cause: error });
  } finally {
    await page.close();
    server.close();
  }
}

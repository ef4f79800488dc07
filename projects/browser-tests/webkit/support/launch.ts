import { expect } from '@playwright/test';
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { Builder, type WebDriver } from 'selenium-webdriver';
import type { Desktop } from '../../e2e/support/desktop';

/** Debian keeps the browser in a folder of the library's, and other systems in libexec. */
const MINI_BROWSER = ['/usr/lib/*/webkit*gtk-*/MiniBrowser', '/usr/libexec/webkit*gtk-*/MiniBrowser'];

export function findMiniBrowser(): string {
  const path = process.env['WEBKIT_BIN'] || globSync(MINI_BROWSER)[0];
  if (path) return path;
  throw new Error(
    'The WebKitGTK tests need its MiniBrowser, which is neither in WEBKIT_BIN nor in a usual place.\n' +
      'On Debian 12: sudo apt-get install --no-install-recommends webkit2gtk-driver xvfb dbus',
  );
}

/** The driver cannot pick a port by itself. */
async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK on a desktop, with which it ends. */
export async function launch(desktop: Desktop, binary: string): Promise<WebDriver> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { ended } = desktop.run('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    // There is no GPU, and drawing without one's interface is faster than imitating it.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });
  const listening = expect(() => fetch(`${url}/status`)).toPass({ intervals: [100], timeout: 60_000 });
  const outcome = await Promise.race([listening, ended]);
  if (outcome instanceof Error) throw outcome;

  return new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities({
      browserName: 'MiniBrowser',
      // A page whose scripts are held back never finishes loading.
      pageLoadStrategy: 'none',
      'webkitgtk:browserOptions': { binary, args: ['--automation', '--geometry=1000x860'] },
    })
    .build();
}

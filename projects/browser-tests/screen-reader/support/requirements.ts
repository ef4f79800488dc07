import { existsSync } from 'node:fs';
import { findBrowser, findOnPath } from '../../../tooling/browsers';

const PACKAGES = 'orca at-spi2-core speech-dispatcher xvfb xdotool dbus chromium firefox-esr';

/** Stops the run before it starts, with everything that is missing in one message. */
export default function checkRequirements(): void {
  const missing = [
    ...['orca', 'Xvfb', 'xdotool', 'dbus-daemon'].filter((command) => !findOnPath([command])),
    ...(['chromium', 'firefox'] as const).filter((browser) => !existsSync(findBrowser(browser) ?? '')),
  ];
  if (!missing.length) return;
  const error = new Error(
    `The screen reader tests need Linux with Orca. Not found: ${missing.join(', ')}.\n` +
      `On Debian 12: sudo apt-get install --no-install-recommends ${PACKAGES}`,
  );
  error.stack = error.message;
  throw error;
}

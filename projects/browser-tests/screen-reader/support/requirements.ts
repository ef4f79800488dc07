import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findBrowser } from '../../../tooling/browsers';

const PACKAGES = 'orca at-spi2-core speech-dispatcher xvfb xdotool dbus chromium firefox-esr';

function isOnPath(command: string): boolean {
  return (process.env['PATH'] ?? '').split(delimiter).some((folder) => existsSync(join(folder, command)));
}

/** Stops the run before it starts, with everything that is missing in one message. */
export default function checkRequirements(): void {
  const missing = [
    ...['orca', 'Xvfb', 'xdotool', 'dbus-daemon'].filter((command) => !isOnPath(command)),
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

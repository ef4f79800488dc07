import type { LaunchOptions } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PLACES = {
  chromium: {
    setting: 'CHROME_BIN',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    paths: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
  },
  firefox: {
    setting: 'FIREFOX_BIN',
    commands: ['firefox-esr', 'firefox'],
    paths: ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  },
};

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find((path) => existsSync(path));
}

/** The browser's executable: the one in its setting, else on PATH, else in a usual place. */
export function findBrowser(name: keyof typeof PLACES): string | undefined {
  const { setting, commands, paths } = PLACES[name];
  return process.env[setting] || findOnPath(commands) || paths.find((path) => existsSync(path));
}

/** The browser for tests with no window. Chromium's headless shell opens a page for far less work than Chromium. */
export function findHeadlessChromium(): string | undefined {
  return process.env[PLACES.chromium.setting] || findOnPath(['chromium-headless-shell']) || findBrowser('chromium');
}

/** Options that start the system's browser and keep it off the network. */
export const launchOptions = {
  chromium: {
    executablePath: findBrowser('chromium'),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  },
  firefox: {
    // Playwright's own Firefox is patched. This channel drives a stock one, over WebDriver BiDi.
    channel: 'moz-firefox',
    executablePath: findBrowser('firefox'),
    firefoxUserPrefs: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 0,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  },
} satisfies Record<keyof typeof PLACES, LaunchOptions>;

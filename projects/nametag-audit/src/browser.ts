import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Browser, chromium } from 'playwright-core';
import { causeOf } from './report';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
  'msedge',
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(name: string): string[] {
  const folders = (process.env['PATH'] ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, process.platform === 'win32' ? `${name}.exe` : name));
}

/** Where installers put a browser without adding it to PATH. */
function usualPlaces(): string[] {
  const windows = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
  return [
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windows.flatMap((root) =>
      ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((path) => join(root, path)),
    ),
    chromium.executablePath(),
  ];
}

export function findBrowser(setting?: string): string {
  const wanted = setting || process.env['NAMETAG_AUDIT_BROWSER'] || process.env['CHROME_BIN'];
  const found = (wanted ? [wanted, ...onPath(wanted)] : [...NAMES.flatMap(onPath), ...usualPlaces()]).find(isProgram);
  if (found) return found;
  throw new Error(
    wanted
      ? `There is no browser at "${wanted}".`
      : 'Found no browser. Install Chromium, Chrome or Edge, or name one with --browser or NAMETAG_AUDIT_BROWSER.',
  );
}

export async function launchBrowser(setting: string | undefined): Promise<Browser> {
  const executablePath = findBrowser(setting);
  return chromium.launch({ executablePath }).catch((error: unknown) => {
    throw new Error(`Could not start the browser "${executablePath}": ${causeOf(error)}`);
  });
}

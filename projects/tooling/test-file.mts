// Runs files of projects/browser-tests, after building only the pages that they name.
import { existsSync, readFileSync } from 'node:fs';
import { readArguments, refuse } from './arguments.mts';
import { ensureBrowser } from './ensure-browser.mts';
import { run } from './run.mts';
import { buildPages, pageNames, pagesNamedIn } from './some-pages.mts';
import { BROWSER_TESTS, SCREEN_READER_TESTS } from './steps.mts';

const { positionals: files, values } = readArguments({
  page: { type: 'string', multiple: true, default: [] },
  grep: { type: 'string' },
  firefox: { type: 'boolean' },
  'no-build': { type: 'boolean' },
});

function commandFor(file: string): string {
  if (file.includes('screen-reader')) {
    return `${SCREEN_READER_TESTS} --project ${values.firefox ? 'firefox' : 'chromium'}`;
  }
  if (file.includes('webkit')) return `${BROWSER_TESTS} --project webkit`;
  return `${BROWSER_TESTS} ${values.firefox ? '--project firefox' : '--project flows --project chromium'}`;
}

if (!files.length && !values.page.length) refuse('Name a test file to run, or a page to build with --page.');
for (const file of files) {
  if (!existsSync(file) || !file.endsWith('.e2e.ts')) refuse(`There is no test file at ${file}.`);
}
for (const name of values.page) {
  if (!pageNames.includes(name)) refuse(`No page is named ${name}. The pages are: ${pageNames.join(', ')}.`);
}

try {
  if (!values['no-build']) {
    const named = files.flatMap((file) => pagesNamedIn(readFileSync(file, 'utf8')));
    buildPages([...new Set([...values.page, ...named])]);
  }
  const grep = values.grep ? `--grep ${JSON.stringify(values.grep)}` : '';
  for (const file of files) {
    // Orca needs a browser with a window.
    const env = file.includes('screen-reader') ? {} : ensureBrowser();
    run(`${commandFor(file)} --workers 1 ${grep} ${JSON.stringify(file)}`, env);
  }
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

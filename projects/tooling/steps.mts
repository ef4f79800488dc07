import { ensureBrowser } from './ensure-browser.mts';
import { run } from './run.mts';

export interface Step {
  needs?: string[];
  action(): void;
}

export const BROWSER_TESTS = 'playwright test --config projects/tooling/playwright.config.ts';
export const SCREEN_READER_TESTS = 'playwright test --config projects/browser-tests/screen-reader/playwright.config.ts';

function commands(...list: string[]): () => void {
  return () => list.forEach((command) => run(command));
}

function script(name: string): () => void {
  return commands(`node projects/tooling/${name}.mts`);
}

function inBrowser(command: string): () => void {
  return () => {
    ensureBrowser();
    run(command);
  };
}

/** Each project has a folder of results, because Playwright empties the one that it is given. */
function browserProject(name: string): () => void {
  return inBrowser(`${BROWSER_TESTS} --project ${name} --output dist/test-results/${name}`);
}

/** The steps of `npm test`. */
export const quickSteps: Record<string, Step> = {
  format: { action: commands('prettier --check --cache --cache-location .angular/prettier .') },
  lint: { action: commands('eslint --max-warnings 0 .') },
  types: {
    action: commands(
      'ngc -p projects/tooling/tsconfig.angular.json',
      'tsc -p projects/tooling --noEmit',
      'tsc -p projects/nametag-audit --noEmit',
      'tsc -p projects/ngx-nametag/schematics --noEmit',
      'tsc -p .storybook/tsconfig.check.json',
    ),
  },
  unit: { action: commands('jest --config projects/ngx-nametag/jest.config.mjs --maxWorkers 100%') },
  tooling: { action: commands('node --test --test-reporter dot "projects/tooling/**/*.test.mjs"') },
  build: { action: commands('node projects/tooling/build-library.mts', 'node projects/nametag-audit/build.mjs') },
  api: { needs: ['build'], action: script('api/check') },
  size: { needs: ['build'], action: script('size/check') },
  fixtures: { action: commands('ng build fixtures') },
  flows: { needs: ['fixtures'], action: browserProject('flows') },
};

/** The steps that `npm run test:all` adds. */
export const furtherSteps: Record<string, Step> = {
  examples: { action: script('examples/check') },
  packages: { needs: ['build'], action: script('check-packages') },
  schematics: { needs: ['build'], action: commands('node --test "projects/ngx-nametag/schematics/*.test.mjs"') },
  showcase: { action: commands('ng build showcase') },
  storybook: { action: commands('npm run build:storybook') },
  'storybook-tests': { needs: ['storybook'], action: browserProject('storybook') },
  browser: { needs: ['fixtures', 'showcase'], action: browserProject('chromium') },
  firefox: { needs: ['fixtures', 'showcase'], action: browserProject('firefox') },
  'audit-tests': {
    needs: ['build'],
    action: inBrowser('playwright test --config projects/nametag-audit/playwright.config.ts'),
  },
  audit: { needs: ['build', 'showcase', 'storybook'], action: browserProject('audit') },
  install: { needs: ['build'], action: browserProject('install') },
  'screen-reader': { needs: ['fixtures'], action: inBrowser(SCREEN_READER_TESTS) },
};

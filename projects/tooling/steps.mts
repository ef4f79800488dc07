export interface Step {
  commands: string[];
  /** The steps whose builds it uses. */
  needs?: string[];
  /** It keeps every core busy, or has waits that load would upset, so no other step runs beside it. */
  alone?: boolean;
  /** It drives Chromium with no window. */
  needsChromium?: boolean;
}

export const BROWSER_TESTS = 'playwright test --config projects/tooling/playwright.config.ts';
export const SCREEN_READER_TESTS = 'playwright test --config projects/browser-tests/screen-reader/playwright.config.ts';

function command(...commands: string[]): Step {
  return { commands };
}

function script(name: string): Step {
  return command(`node projects/tooling/${name}.mts`);
}

function inBrowser(tests: string): Step {
  return { commands: [tests], alone: true, needsChromium: true };
}

/** Each project has a folder of results, because Playwright empties the one that it is given. */
function browserProject(name: string): Step {
  return inBrowser(`${BROWSER_TESTS} --project ${name} --output dist/test-results/${name}`);
}

/** The steps of `npm test`. */
export const quickSteps: Record<string, Step> = {
  format: command('prettier --check --cache --cache-location .angular/prettier .'),
  lint: command('eslint --max-warnings 0 .'),
  types: command(
    'ngc -p projects/tooling/tsconfig.angular.json',
    'tsc -p projects/tooling --noEmit',
    'tsc -p projects/nametag-audit --noEmit',
    'tsc -p projects/ngx-nametag/schematics --noEmit',
    'tsc -p .storybook/tsconfig.check.json',
  ),
  unit: { alone: true, ...command('jest --config projects/ngx-nametag/jest.config.mjs --maxWorkers 100%') },
  tooling: command('node --test --test-reporter dot "projects/tooling/**/*.test.mjs"'),
  build: command('node projects/tooling/build-library.mts', 'node projects/nametag-audit/build.mjs'),
  api: { needs: ['build'], ...script('api/check') },
  size: { needs: ['build'], ...script('size/check') },
  fixtures: command('ng build fixtures'),
  flows: { needs: ['fixtures'], ...browserProject('flows') },
};

/** The steps that `npm run test:all` adds. */
export const furtherSteps: Record<string, Step> = {
  examples: script('examples/check'),
  packages: { needs: ['build'], ...script('check-packages') },
  schematics: { needs: ['build'], ...command('node --test "projects/ngx-nametag/schematics/*.test.mjs"') },
  showcase: command('ng build showcase'),
  storybook: command('npm run build:storybook'),
  'storybook-tests': { needs: ['storybook'], ...browserProject('storybook') },
  browser: { needs: ['fixtures', 'showcase'], ...browserProject('chromium') },
  firefox: { needs: ['fixtures', 'showcase'], ...browserProject('firefox') },
  webkit: { needs: ['fixtures'], ...browserProject('webkit'), needsChromium: false },
  'audit-tests': {
    needs: ['build'],
    ...inBrowser('playwright test --config projects/nametag-audit/playwright.config.ts'),
  },
  audit: { needs: ['build', 'showcase', 'storybook'], ...browserProject('audit') },
  install: { needs: ['build'], ...browserProject('install') },
  'screen-reader': { needs: ['fixtures'], alone: true, ...command(SCREEN_READER_TESTS) },
};

import { globSync } from 'node:fs';
import { ensureBrowser } from './ensure-browser.mts';
import { run } from './run.mts';

export interface Step {
  needs?: string[];
  /** Runs only when it is named. */
  onRequest?: boolean;
  action(): void | Promise<void>;
}

const commands =
  (...list: string[]) =>
  (): void =>
    list.forEach((command) => run(command));
const script = (name: string): (() => void) => commands(`node projects/tooling/${name}.mts`);

function inBrowser(...list: string[]): () => void {
  return () => {
    ensureBrowser();
    commands(...list)();
  };
}

/** The steps of `npm test`, quickest first. */
export function steps({ firefox }: { firefox: boolean }): Record<string, Step> {
  const playwright = 'playwright test --config projects/tooling/playwright.config.ts';
  const angularProjects = globSync([
    'projects/ngx-nametag/tsconfig.lib.json',
    'projects/showcase/{tsconfig.app,fixtures/tsconfig}.json',
  ]);
  const nodeProjects = ['projects/tooling', 'projects/nametag-audit', 'projects/ngx-nametag/schematics'];
  return {
    format: { action: commands('prettier --check .') },
    lint: { action: commands('eslint --max-warnings 0 .') },
    types: {
      action: commands(
        ...angularProjects.map((path) => `ngc -p ${path} --noEmit`),
        ...nodeProjects.map((path) => `tsc -p ${path} --noEmit`),
        'tsc -p .storybook/tsconfig.check.json',
      ),
    },
    unit: { action: commands('jest --config projects/ngx-nametag/jest.config.mjs --maxWorkers 100%') },
    examples: { action: script('examples/check') },
    build: { action: commands('npm run build') },
    packages: { needs: ['build'], action: script('check-packages') },
    schematics: { needs: ['build'], action: commands('node --test "projects/ngx-nametag/schematics/*.test.mjs"') },
    api: { needs: ['build'], action: script('api/check') },
    size: { needs: ['build'], action: script('size/check') },
    apps: { action: commands('ng build fixtures', 'ng build showcase') },
    storybook: { action: commands('npm run build:storybook') },
    browser: { needs: ['apps', 'storybook'], action: inBrowser(`${playwright} --project chromium`) },
    firefox: { needs: ['apps', 'storybook'], onRequest: !firefox, action: commands(`${playwright} --project firefox`) },
    'audit-tests': {
      needs: ['build'],
      action: inBrowser('playwright test --config projects/nametag-audit/playwright.config.ts'),
    },
    audit: { needs: ['build', 'apps', 'storybook'], action: inBrowser(`${playwright} --project audit`) },
    install: { needs: ['build'], action: inBrowser(`${playwright} --project install`) },
    'screen-reader': {
      needs: ['apps'],
      onRequest: true,
      action: inBrowser('playwright test --config projects/showcase/screen-reader/playwright.config.ts'),
    },
  };
}

import { globSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { run } from './run.mts';

const FIXTURES = 'projects/browser-tests/fixtures';
// angular.json's configuration `some-pages` reads the two files in this folder.
const GENERATED = 'dist/some-pages';

export const pageNames: string[] = globSync(`${FIXTURES}/pages/*.ts`).map((path) => basename(path, '.ts'));

/** The pages that a test's source names, as `'/date'`, `'/csr/date?x'` or `'date'`. */
export function pagesNamedIn(source: string): string[] {
  return pageNames.filter((name) => new RegExp(`['"\`/}]${name}['"\`?#$]`).test(source));
}

/** Builds the fixtures app with these pages alone. It leaves type checks to the `types` step. */
export function buildPages(names: string[]): void {
  const path = (file: string): string => resolve(FIXTURES, file);
  // Angular puts this file in the place of load-page.ts, and the compiler reads it in both places.
  const loaders = names.map((name) => `'${name}': () => import(${JSON.stringify(path(`pages/${name}`))}),`);
  const loadPage = `
    const pages: Record<string, () => Promise<any>> = { ${loaders.join(' ')} };
    export async function loadPage(name: string) {
      if (!pages[name]) throw new Error('The page "' + name + '" was not built. Name it with --page.');
      return (await pages[name]()).default;
    }`;
  const tsconfig = { extends: path('tsconfig.json'), include: [path('*.ts')] };

  mkdirSync(GENERATED, { recursive: true });
  writeFileSync(`${GENERATED}/load-page.ts`, loadPage);
  writeFileSync(`${GENERATED}/tsconfig.json`, JSON.stringify(tsconfig));
  run('ng build fixtures --configuration some-pages', { NG_BUILD_TYPE_CHECK: '0', NG_BUILD_PARALLEL_TS: '0' });
}

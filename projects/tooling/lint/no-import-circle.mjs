// eslint-plugin-import's `no-cycle` passes over type imports, which tie files together for a reader all the same.
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '../../..');
const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, allowJs: true };

/** The project's own files that a source imports or exports from, each with the place of its name. */
function importsIn(source, path) {
  return ts
    .preProcessFile(source, true, true)
    .importedFiles.filter(({ fileName }) => /^(\.|ngx-nametag($|\/))/.test(fileName))
    .flatMap(({ fileName, pos }) => {
      const { resolvedModule } = ts.resolveModuleName(fileName, path, options, ts.sys);
      return resolvedModule ? [{ target: resolve(resolvedModule.resolvedFileName), position: pos }] : [];
    });
}

const cache = new Map();

function targetsOf(path) {
  // An editor keeps ESLint running while files change.
  const { mtimeMs } = statSync(path, { throwIfNoEntry: false }) ?? {};
  if (mtimeMs === undefined) return [];
  if (cache.get(path)?.mtimeMs !== mtimeMs) {
    const targets = importsIn(readFileSync(path, 'utf8'), path).map(({ target }) => target);
    cache.set(path, { mtimeMs, targets });
  }
  return cache.get(path).targets;
}

/** The shortest chain of imports from one file to another. It searches no file in `seen`, and adds to it. */
function chainBetween(start, end, seen) {
  const chains = [[start]];
  for (const chain of chains) {
    const last = chain.at(-1);
    if (last === end) return chain;
    if (seen.has(last)) continue;
    seen.add(last);
    chains.push(...targetsOf(last).map((target) => [...chain, target]));
  }
  return undefined;
}

export const noImportCircle = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import leads back to this file: {{chain}}.' } },
  create: ({ physicalFilename, sourceCode, report }) => ({
    Program() {
      const seen = new Set();
      for (const { target, position } of importsIn(sourceCode.text, physicalFilename)) {
        const files = chainBetween(target, physicalFilename, seen);
        if (!files) continue;
        // A search that ended early has seen files that may lead back too.
        seen.clear();
        const chain = files.map((file) => relative(dirname(physicalFilename), file)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(position), messageId: 'circle', data: { chain } });
      }
    },
  }),
};

// Keeps the library's imports pointing one way: entry points → internal → the root's folders, in their ORDER → helpers.
const LIBRARY = 'projects/ngx-nametag';
const TESTS = ['**/*.{spec,e2e,stories}.ts', '**/test-support/**'];

/** The folders of the root entry point. Each may import those before it. */
const ORDER = ['id', 'binding', 'messages', 'field', 'wiring', 'parts', 'form'];
const LAYERS = Object.fromEntries(ORDER.map((layer, i) => [layer, ORDER.slice(0, i)]));

function forbid(files, ignores, ...patterns) {
  return {
    files: [files],
    ignores: [...TESTS, ...ignores],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

/** Matches a relative import that climbs `levels` folders and then enters none of `allowed`. */
function climbing(levels, allowed = []) {
  return `^(\\./)?(\\.\\./){${levels}}${allowed.map((folder) => `(?!${folder}/)`).join('')}`;
}

/** Refuses every entry point but the root and these. */
function onlyEntryPoints(...names) {
  const allowed = ['ngx-nametag', ...names.map((name) => `ngx-nametag/${name}`)];
  return {
    regex: `^ngx-nametag/${names.map((name) => `(?!${name}$)`).join('')}`,
    message: `So that an app pays only for what it uses, this entry point may import: ${allowed.join(', ')}.`,
  };
}

export const importRules = [1, 2, 3].flatMap((depth) => {
  const files = `${'*/'.repeat(depth - 1)}*.ts`;
  const ownFolder = { regex: climbing(depth), message: 'Import another entry point by its package name.' };
  return [
    ...Object.entries(LAYERS).map(([layer, allowed]) =>
      forbid(
        `${LIBRARY}/src/${layer}/${files}`,
        [],
        {
          regex: climbing(depth, allowed),
          message: `src/${layer} may import: ${allowed.join(', ') || 'no other folder'}.`,
        },
        { regex: '^ngx-nametag($|/(?!helpers$))', message: 'The root entry point imports only ngx-nametag/helpers.' },
      ),
    ),
    forbid(
      `${LIBRARY}/*/${files}`,
      [`${LIBRARY}/{src,schematics}/**`],
      ownFolder,
      onlyEntryPoints('helpers', 'internal'),
    ),
    forbid(`${LIBRARY}/helpers/${files}`, [], ownFolder, {
      regex: '^ngx-nametag($|/)',
      message: 'The helpers import no entry point.',
    }),
    forbid(`${LIBRARY}/internal/${files}`, [], ownFolder, onlyEntryPoints('helpers')),
    forbid(`${LIBRARY}/date-picker/${files}`, [], ownFolder, onlyEntryPoints('helpers', 'internal', 'date')),
  ];
});

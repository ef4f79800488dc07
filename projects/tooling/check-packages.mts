// Checks the built packages as a registry would hand them out, and the root package as a git URL would.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { report, run } from './run.mts';

const read = (folder: string): Record<string, unknown> => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const [root, library] = [read('.'), read('dist/ngx-nametag')];

report(
  ['name', 'version', 'description', 'license', 'dependencies', 'peerDependencies', 'ng-add']
    .filter((key) => !isDeepStrictEqual(root[key], library[key]))
    .map((key) => `"${key}" differs between package.json and projects/ngx-nametag/package.json.`),
);

run('publint run dist/ngx-nametag --strict');
// Angular packages are ES modules alone, so `require` and Node 10's resolution do not apply.
run('attw --pack dist/ngx-nametag --profile esm-only --format table-flipped');
run('publint run dist/nametag-audit --strict');
run('attw --pack dist/nametag-audit --format table-flipped');

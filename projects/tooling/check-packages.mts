// Packs the tarballs of a release and checks them. It checks the root package too, which a git URL hands out.
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { report, run } from './run.mts';

const TARBALLS = 'dist/tarballs';

const read = (folder: string): Record<string, unknown> => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
const [root, library, audit] = ['.', 'dist/ngx-nametag', 'dist/nametag-audit'].map(read);

report(
  ['name', 'version', 'description', 'license', 'dependencies', 'peerDependencies', 'ng-add']
    .filter((key) => !isDeepStrictEqual(root[key], library[key]))
    .map((key) => `"${key}" differs between package.json and projects/ngx-nametag/package.json.`),
);

rmSync(TARBALLS, { recursive: true, force: true });
mkdirSync(TARBALLS);
run(`npm pack ./dist/ngx-nametag ./dist/nametag-audit --pack-destination ${TARBALLS} --loglevel warn`);
const libraryTarball = `${TARBALLS}/ngx-nametag-${library['version']}.tgz`;
const auditTarball = `${TARBALLS}/nametag-audit-${audit['version']}.tgz`;

run(`publint run ${libraryTarball} --strict`);
// Angular packages are ES modules alone, so `require` and Node 10's resolution do not apply.
run(`attw ${libraryTarball} --profile esm-only --format table-flipped`);
run(`publint run ${auditTarball} --strict`);
run(`attw ${auditTarball} --format table-flipped`);

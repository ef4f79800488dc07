// Writes the publishable package to dist/ngx-nametag.
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { entryPoints } from './entry-points.mts';
import { run } from './run.mts';

run('ng build ngx-nametag');
// The bundler turns class declarations into `var A = class A`, which the CLI's optimizer then shrinks less well.
for (const path of globSync('dist/ngx-nametag/fesm2022/*.mjs')) {
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^var (\w+) = class \1\b/gm, 'class $1'));
}
run('tsc -p projects/ngx-nametag/schematics');
// Each sheet is published whole, so that it also works from a <link> and its parts stay private.
buildSync({ entryPoints: ['projects/ngx-nametag/styles/*.css'], bundle: true, outdir: 'dist/ngx-nametag/styles' });
cpSync('LICENSE', 'dist/ngx-nametag/LICENSE');

// ng-packagr writes a stub package.json for each entry point, and an .npmignore to keep the stubs out of the tarball.
// In an install from git, that file would also drop the real package.json.
for (const path of ['.npmignore', ...entryPoints.map(({ name }) => name)]) {
  rmSync(`dist/ngx-nametag/${path}`, { recursive: true, force: true });
}

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { HOME, LIBRARY, OUTPUT, WORKSPACE, buildFolder } from './paths.mjs';

// The workspace has the Node that Angular needs among its dependencies.
const PATH = [join(WORKSPACE, 'node_modules/.bin'), process.env.PATH].join(delimiter);

function run(command, args, { cwd, env, shell }) {
  const result = spawnSync(command, args, { cwd, shell, encoding: 'utf8', env: { ...process.env, PATH, ...env } });
  if (result.status !== 0) throw new Error(result.error?.message ?? `${result.stdout}${result.stderr}`.trim());
}

const ngBuild = (cwd, args, env) =>
  run('node', ['node_modules/@angular/cli/bin/ng.js', 'build', ...args], { cwd, env });

const filesIn = (path) =>
  statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];

/** Runs `make` unless `folder` was already made from these very `inputs`. */
function unlessCurrent(folder, inputs, make) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(relative(HOME, file)).update(readFileSync(file));
  const digest = hash.digest('hex');
  const stamp = join(folder, '.inputs');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  rmSync(folder, { recursive: true, force: true });
  make();
  writeFileSync(stamp, digest);
}

export function installPeers() {
  unlessCurrent(join(HOME, 'node_modules'), [join(HOME, 'package-lock.json')], () => {
    console.error('Installing the peers');
    run('npm ci --no-audit --no-fund', [], { cwd: HOME, shell: true });
  });
}

/** A copy, because through a link the package would import the workspace's Angular beside the benchmark's. */
export function installLibrary() {
  console.error('Building the library');
  rmSync(LIBRARY, { recursive: true, force: true });
  run('node', ['projects/tooling/build-library.mts'], { cwd: WORKSPACE });
  cpSync(join(WORKSPACE, 'dist/ngx-nametag'), LIBRARY, { recursive: true });
}

export function buildApp(app, { unmangled }) {
  const folder = buildFolder(app, { unmangled });
  const source = join(HOME, 'apps', app.source);
  const inputs = ['apps', 'angular.json', 'tsconfig.json', 'package-lock.json', 'lib/catalogue.mjs', 'lib/build.mjs'];
  if (app.ours && !existsSync(LIBRARY)) throw new Error('It needs the library, which did not build.');

  unlessCurrent(folder, [...inputs.map((path) => join(HOME, path)), ...(app.ours ? [LIBRARY] : [])], () => {
    console.error(`Building ${app.name}`);
    // Each app is compiled alone, so that one that does not compile stops no other.
    const tsconfig = join(OUTPUT, `tsconfig.${app.name}.json`);
    mkdirSync(OUTPUT, { recursive: true });
    writeFileSync(tsconfig, JSON.stringify({ extends: '../tsconfig.json', files: [source], include: [] }));
    const paths = { browser: source, 'ts-config': tsconfig, 'output-path': folder };
    const args = Object.entries(paths).map(([option, path]) => `--${option}=${relative(HOME, path)}`);
    args.push(`--configuration=${app.styles}`, `--source-map=${unmangled}`);
    ngBuild(HOME, args, { NG_BUILD_MANGLE: String(!unmangled) });
  });
}

/** Kilobytes of gzipped `js` and `css` in an app's production build. */
export function weigh(app) {
  const files = filesIn(join(buildFolder(app), 'browser'));
  const kilobytes = (extension) =>
    files
      .filter((file) => file.endsWith(extension))
      .reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length / 1000, 0);
  return { js: kilobytes('.js'), css: kilobytes('.css') };
}

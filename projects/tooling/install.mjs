// Installs the dependencies if they are missing or out of date. It runs before the project's own Node exists,
// so it is plain JavaScript that Node 20 can run.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
const { packages } = read('package-lock.json');
const hasNode = () => existsSync('node_modules/node/bin/node') || existsSync('node_modules/node/bin/node.exe');
const isCurrent = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every(
  (name) => read(`node_modules/${name}/package.json`)?.version === packages[`node_modules/${name}`].version,
);

if (!isCurrent || !hasNode()) {
  console.log('Installing dependencies, Node 24 among them. This takes a minute or two.');
  // Engine warnings are about the system's Node, which the scripts will not run on.
  const { status } = spawnSync('npm ci --include=dev --no-audit --no-fund --loglevel=error', {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, NAMETAG_SKIP_PREPARE: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
  if (!hasNode()) {
    console.error('The `node` package did not run its install script. Run `npm rebuild node --ignore-scripts=false`.');
    process.exit(1);
  }
}

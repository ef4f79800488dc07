import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const checkout = resolve(__dirname, '../../..');

/** A user's shell: the Node that Angular needs, and nothing else of this checkout or of `npm test`. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_local_prefix)|NODE_|FORCE_COLOR)/.test(name) ||
        name === 'NODE_EXTRA_CA_CERTS',
    ),
  ),
  PATH: [
    dirname(process.execPath),
    ...process.env['PATH']!.split(delimiter).filter((folder) => !folder.startsWith(checkout)),
  ].join(delimiter),
  NG_CLI_ANALYTICS: 'false',
  npm_config_prefer_offline: 'true',
};

/** Runs a command to its end and resolves to what it printed. A failure carries the whole output. */
export function sh(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((done, fail) =>
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    ),
  );
}

/** Runs the Angular CLI that `folder` has installed. */
export function ng(folder: string, ...args: string[]): Promise<string> {
  return sh(folder, process.execPath, 'node_modules/@angular/cli/bin/ng.js', ...args);
}

/** Runs `ng new` in `parent`, installs, and resolves to the app's folder. */
export async function newApp(parent: string): Promise<string> {
  // The versions that this checkout is locked to, so that a release elsewhere cannot fail the test.
  const locked = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8')).devDependencies;
  // The checkout's own CLI would find the checkout's workspace, and refuse `ng new`.
  const cli = ['exec', '--yes', `@angular/cli@${locked['@angular/cli']}`, '--'];
  await sh(parent, 'npm', ...cli, 'new', 'shop', '--defaults', '--skip-git', '--skip-install');

  const app = join(parent, 'shop');
  const manifest = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  for (const list of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(list)) list[name] = locked[name] ?? list[name];
  }
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest, null, 2));
  await sh(app, 'npm', 'install');
  return app;
}

/** Packs the built library into `parent`, and resolves to the tarball's path. */
export async function tarball(parent: string): Promise<string> {
  const [{ filename }] = JSON.parse(await sh(parent, 'npm', 'pack', join(checkout, 'dist/ngx-nametag'), '--json'));
  return join(parent, filename);
}

/** Commits the working tree, edits included, to a new repository in `parent`, and resolves to its URL. */
export async function gitUrl(parent: string): Promise<string> {
  const repository = join(parent, 'repository');
  mkdirSync(repository);
  const files = await sh(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0').filter((file) => file && existsSync(join(checkout, file)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  await sh(repository, 'git', 'init');
  await sh(repository, 'git', 'add', '--all');
  const identity = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'].flatMap((setting) => [
    '-c',
    setting,
  ]);
  await sh(repository, 'git', ...identity, 'commit', '--quiet', '--message', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

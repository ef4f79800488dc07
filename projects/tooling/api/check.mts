// Compares the built packages' public API with the checked-in reports. `--approve` records it instead.
// Either way it must keep the promises of every release. `--release` adds this version to those.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readArguments } from '../arguments.mts';
import { LIBRARY, publicEntryPoints } from '../entry-points.mts';
import { report } from '../run.mts';
import { declarations } from './declarations.mts';
import { checkAgainstReleases, recordRelease } from './releases.mts';
import { checkClassDepth, checkPrivateExports } from './shape.mts';

const { values } = readArguments({ approve: { type: 'boolean' }, release: { type: 'boolean' } });
const scratch = 'dist/api';
const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
const block = (title: string, text: string, language = 'text'): string =>
  `## ${title}\n\n\`\`\`${language}\n${text.trim()}\n\`\`\`\n`;

function customProperties(): string {
  const css = globSync('dist/ngx-nametag/styles/**/*.css').map(read).join('\n');
  return block('CSS custom properties', [...new Set(css.match(/--nt-[\w-]*\w\b(?!-)/g))].sort().join('\n'));
}

function commandLine(): string {
  const help = execFileSync(process.execPath, ['dist/nametag-audit/cli.js', '--help'], { encoding: 'utf8' });
  return block('Command-line options', [...new Set(help.match(/--[a-z][\w-]*/g))].sort().join('\n'));
}

mkdirSync(scratch, { recursive: true });
const library = declarations(
  'dist/ngx-nametag',
  publicEntryPoints.map(({ bundle }) => `types/${bundle}.d.ts`),
);
const [audit] = declarations('dist/nametag-audit', ['index.d.ts']);
const reports = new Map([
  ...publicEntryPoints.map(({ folder, specifier }, index) => [folder, block(specifier, library[index], 'ts')] as const),
  [`${LIBRARY}/styles`, customProperties()],
  ['projects/nametag-audit', `${block('nametag-audit', audit, 'ts')}\n${commandLine()}`],
]);

const problems: string[] = [];
for (const [folder, body] of reports) {
  const path = `${folder}/api.md`;
  const actual = `<!-- Written by \`npm run approve\`. -->\n\n${body}`;
  if (values.approve) {
    writeFileSync(path, actual);
  } else if (!existsSync(path)) {
    problems.push(`${path} is missing. Run \`npm run approve\`.`);
  } else if (read(path) !== actual) {
    writeFileSync(`${scratch}/actual.md`, actual);
    spawnSync('git', ['--no-pager', 'diff', '--no-index', path, `${scratch}/actual.md`], { stdio: 'inherit' });
    problems.push(`The API differs from ${path}. If that is meant, run \`npm run approve\`.`);
  }
}

const byName = new Map([...reports].map(([folder, body]) => [basename(folder), body]));
problems.push(
  ...checkAgainstReleases(byName),
  ...checkPrivateExports(read('dist/ngx-nametag/types/ngx-nametag.d.ts')),
  ...[...reports.values()].flatMap(checkClassDepth),
);
if (values.release && !problems.length) {
  problems.push(...recordRelease(JSON.parse(read('package.json')).version, byName));
}
report(problems);

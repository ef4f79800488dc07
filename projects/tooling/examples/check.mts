// Compiles every TypeScript and HTML example of the manual under strict templates.
// Paths as arguments check those pages alone.
import { spawnSync } from 'node:child_process';
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { blocksOf } from './blocks.mts';
import { knownNames } from './known-names.mts';
import { filesOf } from './page.mts';

const out = 'dist/examples';
const pages =
  process.argv.length > 2 ? process.argv.slice(2) : globSync(['README.md', 'projects/*/README.md', 'docs/**/*.md']);
const known = knownNames();
let count = 0;

rmSync(out, { recursive: true, force: true });
for (const page of pages) {
  const blocks = blocksOf(readFileSync(page, 'utf8'));
  count += blocks.filter(({ hidden }) => !hidden).length;
  mkdirSync(`${out}/${page}`, { recursive: true });
  for (const [name, source] of filesOf(blocks, known)) writeFileSync(`${out}/${page}/${name}`, source);
}

const { status, stdout, stderr } = spawnSync('ngc -p projects/tooling/examples/tsconfig.json', {
  shell: true,
  encoding: 'utf8',
});
console.log((stdout + stderr).replace(/(?:\.\.\/)*dist\/examples\/(\S+?\.md)\/\d+\.(?:ts|html)/g, '$1'));
console.log(
  status === 0 ? `${count} examples compile.` : 'docs/contributing.md says how to give an example its context.',
);
process.exitCode = status ?? 1;

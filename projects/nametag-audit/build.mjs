// Writes the publishable package to dist/nametag-audit.
import { chmod, cp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = join(here, '../..');
const outdir = join(root, 'dist/nametag-audit');
const common = { absWorkingDir: here, bundle: true, outdir, logLevel: 'warning' };

await rm(outdir, { recursive: true, force: true });
await build({
  ...common,
  entryPoints: ['src/cli.ts', 'src/index.ts'],
  platform: 'node',
  target: 'node20',
  packages: 'external',
});
await build({ ...common, entryPoints: { page: 'src/page/main.ts', guard: 'src/page/guard.ts' }, target: 'es2022' });
await chmod(join(outdir, 'cli.js'), 0o755);

// These files hold every public type.
for (const name of ['index', 'finding', 'coverage']) {
  const source = await readFile(join(here, `src/${name}.ts`), 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { compilerOptions: { stripInternal: true } });
  if (diagnostics.length) throw new Error(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
  await writeFile(join(outdir, `${name}.d.ts`), outputText);
}
for (const file of ['package.json', 'README.md']) await cp(join(here, file), join(outdir, file));
for (const file of ['LICENSE', 'docs/audit.md', 'docs/audit-rules.md', 'docs/audit-targets.md'])
  await cp(join(root, file), join(outdir, file));

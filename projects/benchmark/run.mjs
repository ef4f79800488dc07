// The benchmark's command. docs/performance.md describes the method, and --help the options.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { WORKSPACE } from './lib/paths.mjs';

const workspaceNode = join(WORKSPACE, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');

try {
  if (!existsSync(workspaceNode)) throw new Error('The workspace is not installed. Run "npm ci" at its root first.');
  if (process.features.typescript) {
    const { main } = await import('./lib/main.mjs');
    await main(process.argv.slice(2));
  } else {
    // This Node is too old to import the tooling, which is TypeScript.
    process.exitCode = spawnSync(workspaceNode, process.argv.slice(1), { stdio: 'inherit' }).status ?? 1;
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

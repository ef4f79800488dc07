import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

// Most commands load TypeScript or Angular's compiler, which Node then need not compile each time.
process.env['NODE_COMPILE_CACHE'] ??= resolve('.angular/node');

/** Runs a shell command in view, and throws if it fails. npm has put the project's binaries on PATH. */
export function run(command: string, env: Record<string, string> = {}): void {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...env } });
  if (status !== 0) throw new Error(`Failed: ${command}`);
}

/** As `run`, but it lets other commands run meanwhile, and hands its output to `print`. */
export async function runBeside(
  command: string,
  print: (text: string) => void,
  env: Record<string, string> = {},
): Promise<void> {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, ...env } });
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print);
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`Failed: ${command}`);
}

/** Prints a check's problems, and makes the process fail if there are any. */
export function report(problems: string[]): void {
  for (const problem of problems) console.error(`✘ ${problem}`);
  if (problems.length) process.exitCode = 1;
}

import '@angular/compiler';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import type { Metafile } from 'esbuild';
import type { EntryPoint } from '../entry-points.mts';

export interface Bundle {
  code: string;
  gzipBytes: number;
  /** How many minified bytes came from modules whose path matches. */
  bytesFrom(path: RegExp): number;
}

/** The source of an app in apps/. */
export function app(name: string): string {
  return readFileSync(resolve(import.meta.dirname, `apps/${name}.ts`), 'utf8');
}

/** The source of an app that starts one of the benchmark's forms. */
export function benchmarkApp(name: string): string {
  // A copy, because the benchmark's folder may hold an install of its own.
  cpSync('projects/benchmark/apps', 'dist/size/benchmark', { recursive: true });
  return `import '../benchmark/contenders/${name}';\n`;
}

/** The values that a built entry point exports to apps. */
export async function publicExports(entry: EntryPoint): Promise<[string, unknown][]> {
  const module = await import(pathToFileURL(`dist/ngx-nametag/fesm2022/${entry.bundle}.mjs`).href);
  return Object.entries(module).filter(([name]) => !name.startsWith('ɵ'));
}

/** The baseline app, also holding on to these exports. */
export function appKeeping(names: string[], { specifier }: EntryPoint): string {
  const kept = names.map((name) => `entry.${name}`);
  return `import * as entry from '${specifier}';\n${app('by-hand')}\nObject.assign(globalThis, { kept: [${kept}] });\n`;
}

/** Builds an app for production with the Angular CLI, against the package in dist/ngx-nametag. */
export async function bundle(name: string, main: string): Promise<Bundle> {
  const cwd = resolve('dist/size', name);
  const options = { browser: 'main.ts', tsConfig: 'tsconfig.json', index: false, outputPath: 'out', statsJson: true };
  const files = {
    'angular.json': {
      version: 1,
      cli: { analytics: false, cache: { environment: 'all', path: resolve('.angular/size') } },
      projects: {
        app: {
          projectType: 'application',
          root: '',
          architect: { build: { builder: '@angular/build:application', options } },
        },
      },
    },
    // With no `paths`, `ngx-nametag` resolves through the `exports` of the root package.json.
    'tsconfig.json': { extends: resolve('tsconfig.json'), compilerOptions: { paths: {} }, files: ['main.ts'] },
  };
  mkdirSync(cwd, { recursive: true });
  for (const [file, json] of Object.entries(files)) writeFileSync(`${cwd}/${file}`, JSON.stringify(json));
  writeFileSync(`${cwd}/main.ts`, main);
  await promisify(execFile)(process.execPath, [resolve('node_modules/@angular/cli/bin/ng.js'), 'build'], { cwd });

  const { outputs }: Metafile = JSON.parse(readFileSync(`${cwd}/out/browser-stats.json`, 'utf8'));
  const scripts = Object.keys(outputs).filter((file) => file.endsWith('.js'));
  const code = scripts.map((file) => readFileSync(`${cwd}/out/browser/${file}`, 'utf8')).join('');
  const inputs = scripts.flatMap((file) => Object.entries(outputs[file].inputs));
  return {
    code,
    gzipBytes: gzipSync(code, { level: 9 }).length,
    bytesFrom: (path) =>
      inputs.reduce((sum, [file, { bytesInOutput }]) => sum + (path.test(file) ? bytesInOutput : 0), 0),
  };
}

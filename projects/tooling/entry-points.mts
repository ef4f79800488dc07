import { globSync } from 'node:fs';
import { dirname } from 'node:path';

export const LIBRARY = 'projects/ngx-nametag';

export interface EntryPoint {
  /** The folder's name; `src` for the root. */
  name: string;
  folder: string;
  /** What an app imports. */
  specifier: string;
  /** The name of its built files, without an extension. */
  bundle: string;
  isControl: boolean;
  /** Whether apps may import it. Only then has it an API report and a size budget. */
  isPublic: boolean;
  /** The other entry points that it may import, by their folders' names. */
  mayImport: string[];
}

const PRIVATE = ['helpers', 'internal'];

/** Entry points that build on another. Any of them may import the root and the private ones. */
const BUILDS_ON: Record<string, string[]> = { 'date-picker': ['date'] };

function allowedImports(name: string): string[] {
  if (name === 'helpers') return [];
  if (name === 'src') return ['helpers'];
  if (name === 'internal') return ['helpers', 'src'];
  return ['helpers', 'src', 'internal', ...(BUILDS_ON[name] ?? [])];
}

export const entryPoints: EntryPoint[] = globSync('*/public-api.ts', { cwd: LIBRARY })
  .map(dirname)
  .sort()
  .map((name) => {
    const specifier = name === 'src' ? 'ngx-nametag' : `ngx-nametag/${name}`;
    const isControl = ![...PRIVATE, 'src', 'error-summary', 'locales', 'testing'].includes(name);
    return {
      name,
      folder: `${LIBRARY}/${name}`,
      specifier,
      bundle: specifier.replace('/', '-'),
      isControl,
      isPublic: !PRIVATE.includes(name),
      mayImport: allowedImports(name),
    };
  });

export const publicEntryPoints: EntryPoint[] = entryPoints.filter(({ isPublic }) => isPublic);

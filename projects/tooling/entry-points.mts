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
}

export const entryPoints: EntryPoint[] = globSync('*/public-api.ts', { cwd: LIBRARY })
  .map(dirname)
  .sort()
  .map((name) => {
    const specifier = name === 'src' ? 'ngx-nametag' : `ngx-nametag/${name}`;
    const isControl = !['src', 'error-summary', 'locales', 'testing'].includes(name);
    return { name, folder: `${LIBRARY}/${name}`, specifier, bundle: specifier.replace('/', '-'), isControl };
  });

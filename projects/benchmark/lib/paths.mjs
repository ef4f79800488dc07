import { join } from 'node:path';

export const HOME = join(import.meta.dirname, '..');
export const WORKSPACE = join(HOME, '../..');
export const OUTPUT = join(HOME, 'dist');
export const LIBRARY = join(HOME, 'node_modules/ngx-nametag');

/** Where an app is built to. Its page and scripts are in `browser/` there. */
export const buildFolder = (app, { unmangled } = {}) => join(OUTPUT, unmangled ? 'unmangled' : 'production', app.name);

import { isUtf8 } from 'node:buffer';
import { extname } from 'node:path';

/** The types that browsers insist on. They sniff images, fonts and media. */
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.htm': 'text/html',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const OWN_CHARSET: Record<string, RegExp> = {
  'text/html': /<meta\s[^>]*charset\s*=/i,
  'text/css': /^@charset "/,
};

/** A header's charset would overrule the file's own, so it is given only for UTF-8 that does not say so itself. */
export function contentTypeOf(file: string, content: Buffer): string {
  const type = TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream';
  if (!type.startsWith('text/') || OWN_CHARSET[type]?.test(content.toString('latin1', 0, 1024))) return type;
  return isUtf8(content) ? `${type}; charset=utf-8` : type;
}

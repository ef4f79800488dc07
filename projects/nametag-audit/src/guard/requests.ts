import type { Request } from 'playwright-core';

export const READS = ['GET', 'HEAD', 'OPTIONS'];

export function isWrite(request: Request): boolean {
  return !READS.includes(request.method());
}

/** Whether it is of a kind that sends a form, as an image or a script is not. */
export function canSubmit(request: Request): boolean {
  return ['document', 'fetch', 'xhr'].includes(request.resourceType());
}

/** Code that a form may load on demand to show its errors. With no query, its address cannot carry the form. */
export function isStaticFile(request: Request): boolean {
  const { search, pathname } = new URL(request.url());
  const isAsset =
    ['script', 'stylesheet', 'font'].includes(request.resourceType()) && /\.(m?js|css|woff2?|[ot]tf)$/.test(pathname);
  return isAsset && !search && !isWrite(request);
}

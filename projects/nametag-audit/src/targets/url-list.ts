import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { LIMITS } from '../limits';

const GZIP_MAGIC = '1f8b';
/** The most that the sitemap protocol allows. */
const MOST_BYTES = 50 * 2 ** 20;

export function isUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

export function isListName(path: string): boolean {
  return /\.(txt|xml|xml\.gz)$/i.test(path);
}

export function isSitemap(text: string): boolean {
  return /^\s*(<[?!][^>]*>\s*)*<(urlset|sitemapindex)\b/.test(text);
}

async function fetchBytes(url: string, page: Page): Promise<Buffer> {
  const response = await page.request.get(url);
  if (!response.ok()) throw new Error(`The server answered ${response.status()} for ${new URL(url).pathname}.`);
  return response.body();
}

async function read(source: string, page: Page): Promise<string> {
  const bytes = await (isUrl(source) ? fetchBytes(source, page) : readFile(source));
  const isZipped = bytes.toString('hex', 0, 2) === GZIP_MAGIC;
  return new TextDecoder().decode(isZipped ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes);
}

/** Runs in the page, for the browser's XML parser. */
function parseSitemap(xml: string): { pages: string[]; sitemaps: string[] } | undefined {
  const parsed = new DOMParser().parseFromString(xml, 'application/xml');
  if (parsed.querySelector('parsererror')) return undefined;
  const at = (selector: string): string[] =>
    Array.from(parsed.querySelectorAll(selector), (each) => each.textContent.trim());
  return { pages: at('urlset > url > loc'), sitemaps: at('sitemapindex > sitemap > loc') };
}

async function entriesOf(text: string, page: Page): Promise<{ pages: string[]; sitemaps: string[] }> {
  if (!text.trimStart().startsWith('<')) {
    const lines = text.split('\n').map((line) => line.trim());
    return { pages: lines.filter((line) => line && !line.startsWith('#')), sitemaps: [] };
  }
  const entries = isSitemap(text) && (await page.evaluate(parseSitemap, text.trim()));
  if (!entries) throw new Error('It is not a well-formed sitemap.');
  return entries;
}

function checkEntry(entry: string, source: string): void {
  if (!isUrl(entry) || !URL.canParse(entry)) {
    throw new Error(`It lists ${JSON.stringify(entry.slice(0, 100))}, which is not an http or https URL.`);
  }
  // A test server's sitemap often lists the live site, which is not what was asked for.
  if (isUrl(source) && new URL(entry).host !== new URL(source).host) {
    throw new Error(`It lists ${entry}, on another host. To audit that, save the list to a file.`);
  }
}

/** The URLs in a sitemap, in the sitemaps of an index, or in a text file with one a line. */
export async function urlsIn(list: string, page: Page): Promise<URL[]> {
  const sources = new Set([list]);
  const urls: URL[] = [];
  for (const source of sources) {
    const { pages, sitemaps } = await entriesOf(await read(source, page), page);
    for (const entry of [...pages, ...sitemaps]) checkEntry(entry, source);
    for (const sitemap of sitemaps) sources.add(sitemap);
    for (const address of pages) urls.push(new URL(address));
    if (Math.max(urls.length, sources.size) > LIMITS.pagesPerTarget) {
      throw new Error(`It has too many pages; the limit is ${LIMITS.pagesPerTarget}.`);
    }
  }
  if (!urls.length) throw new Error('It lists no URL.');
  return urls;
}

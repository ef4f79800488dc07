// Each folder in released/ holds the API reports of one release. They are files, so that a shallow clone has them.
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { brokenPromises } from './promises.mts';

const RELEASED = join(import.meta.dirname, 'released');

/** API reports, by the name of the folder that each describes. */
export type Reports = Map<string, string>;

export function checkAgainstReleases(reports: Reports): string[] {
  const files = globSync('*/*.md', { cwd: RELEASED });
  if (!files.length) return [`${RELEASED} holds no release to compare with.`];
  return files.flatMap((file) => {
    const name = basename(file, '.md');
    const released = readFileSync(join(RELEASED, file), 'utf8').replaceAll('\r\n', '\n');
    return brokenPromises(released, reports.get(name) ?? '').map(
      (promise) => `Release ${dirname(file)} promised in ${name}, and it no longer holds: ${promise}.`,
    );
  });
}

export function recordRelease(version: string, reports: Reports): string[] {
  const folder = join(RELEASED, version);
  if (existsSync(folder)) return [`Release ${version} is recorded already. Raise the version first.`];
  mkdirSync(folder);
  for (const [name, text] of reports) writeFileSync(join(folder, `${name}.md`), text);
  return [];
}

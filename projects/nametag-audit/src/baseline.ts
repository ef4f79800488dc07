import { dirname, isAbsolute, relative, sep } from 'node:path';
import { isRecord, readVersioned, writeText } from './json-file';
import type { Issue, Report } from './report';
import type { Place } from './targets/place';

/** One accepted finding. Two alike findings take two entries, so a third is new. */
interface Entry {
  /** The folder or host that it was found in. Entries from the first release name none, and may be anyone's. */
  site?: string;
  /** For an entry that names none: the sites that have been updated since, and do not have it. */
  notIn?: string[];
  page: string;
  rule: string;
  element: string;
}

function identity({ page, rule, element }: Entry): string {
  return JSON.stringify([page, rule, element]);
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function isEntry(entry: unknown): entry is Entry {
  if (!isRecord(entry)) return false;
  const { site = '', notIn = [], page, rule, element } = entry;
  return isTextList([site, page, rule, element]) && isTextList(notIn);
}

/** Takes the first entry that accepts the finding out of the list. Returns whether there was one. */
function spend(entries: Entry[] | undefined, isUsable: (entry: Entry) => boolean): boolean {
  const index = entries?.findIndex(isUsable) ?? -1;
  if (index >= 0) entries?.splice(index, 1);
  return index >= 0;
}

function byIdentity(entries: Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) groups.set(identity(entry), [...(groups.get(identity(entry)) ?? []), entry]);
  return groups;
}

/** The findings that a team has accepted. */
export class Baseline {
  private entries: Entry[] = [];
  /** Every site that has been updated, even one with no findings. */
  private sites: string[] = [];

  constructor(readonly path: string) {}

  get size(): number {
    return this.entries.length;
  }

  /** How many entries are kept only because they may be another site's. */
  get unclaimed(): number {
    return this.entries.filter(({ notIn }) => notIn).length;
  }

  read(): void {
    const { path } = this;
    const { accepted, sites = [] } = readVersioned(path, 'baseline');
    if (!Array.isArray(accepted)) throw new Error(`The baseline ${path} has no "accepted" list.`);
    if (!isTextList(sites)) throw new Error(`"sites" in the baseline ${path} must be a list of text.`);
    const broken = accepted.findIndex((entry) => !isEntry(entry));
    if (broken >= 0)
      throw new Error(`Entry ${broken + 1} of the baseline ${path} needs "page", "rule" and "element" as text.`);
    this.entries = accepted;
    this.sites = sites;
  }

  /** Replaces the entries of the audited pages, and keeps those of other pages and other sites. */
  update(issues: Issue[], places: Place[]): void {
    const audited = places.map(({ site, key }) => ({ site: this.nameOf(site), page: key }));
    const fresh = issues.map((issue) => this.entryFor(issue));
    const unmatched = byIdentity(fresh);
    const kept = this.entries.flatMap((entry): Entry[] => {
      const sites = audited.filter(({ page }) => page === entry.page).map(({ site }) => site);
      if (sites.includes(entry.site)) return [];
      const others = sites.filter((site) => site !== undefined).filter((site) => !entry.notIn?.includes(site));
      if (entry.site !== undefined || !others.length) return [entry];
      const isClaimed = spend(unmatched.get(identity(entry)), ({ site = '' }) => others.includes(site));
      return isClaimed ? [] : [{ ...entry, notIn: [...(entry.notIn ?? []), ...others].sort() }];
    });
    const order = (entry: Entry): string => (entry.site ?? '') + identity(entry);
    this.entries = [...kept, ...fresh].sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
    this.sites = Array.from(new Set([...this.sites, ...audited.flatMap(({ site }) => site ?? [])])).sort();
    writeText(this.path, `${JSON.stringify({ version: 1, sites: this.sites, accepted: this.entries }, null, 2)}\n`);
  }

  /** The report without the findings that are accepted. */
  apply(report: Report, places: Place[]): Report {
    const owners = this.ownersFor(report.issues, places);
    const left = byIdentity(this.entries);
    const issues = report.issues.filter((issue) => {
      const found = this.entryFor(issue);
      const site = owners.get(found.site) ?? found.site;
      const entries = left.get(identity(found));
      const isAnyones = (entry: Entry): boolean => entry.site === undefined && !entry.notIn?.includes(found.site ?? '');
      return !spend(entries, (entry) => entry.site === site && !entry.notIn) && !spend(entries, isAnyones);
    });
    return { ...report, issues, accepted: report.issues.length - issues.length };
  }

  /** A site that the file does not know was moved, or is served another way: it takes over the likest absent one. */
  private ownersFor(issues: Issue[], places: Place[]): Map<string | undefined, string> {
    const present = new Set(places.flatMap(({ site }) => this.nameOf(site) ?? []));
    const absent = new Set(this.sites.filter((site) => !present.has(site)));
    const owners = new Map<string | undefined, string>();
    const found = issues.map((issue) => this.entryFor(issue));
    for (const site of Array.from(present).filter((each) => !this.sites.includes(each))) {
      const own = new Set(found.filter((entry) => entry.site === site).map(identity));
      const likeness = (other: string): number =>
        this.entries.filter((entry) => entry.site === other && own.has(identity(entry))).length;
      const [likest] = Array.from(absent).sort((a, b) => likeness(b) - likeness(a));
      if (likest === undefined || !own.size) continue;
      owners.set(site, likest);
      absent.delete(likest);
    }
    return owners;
  }

  private entryFor({ site, pageKey, rule, elementKey }: Issue): Entry {
    return { site: this.nameOf(site), page: pageKey, rule, element: elementKey };
  }

  /** A folder is named from the baseline's own, which is the same in every checkout. */
  private nameOf(site: string | undefined): string | undefined {
    if (site === undefined || !isAbsolute(site)) return site;
    return `${relative(dirname(this.path), site).replaceAll(sep, '/') || '.'}/`;
  }
}

import type { NtValidationError } from 'ngx-nametag';
import { describeTypes, isAccepted } from './accept';
import { formatSize } from './format-size';

export interface FileRules {
  readonly accept: readonly string[];
  readonly multiple: boolean;
  readonly maxSize: number;
  readonly maxFiles: number;
  readonly locale: string;
}

/** What a person chose or dropped. */
export interface Offer {
  readonly files: readonly File[];
  readonly folders: readonly File[];
}

export interface Verdict {
  /** The whole new list. */
  readonly files: File[];
  readonly added: readonly File[];
  readonly errors: readonly NtValidationError[];
}

const MOST_NAMES = 5;

/** The details by which a message names files. */
export function naming(files: readonly File[]): { names: string; count: number } {
  const names = files.slice(0, MOST_NAMES).map((file) => file.name);
  return { names: [...names, ...(files.length > MOST_NAMES ? ['…'] : [])].join(', '), count: files.length };
}

/** Choosing a file again gives a new object, so this is what tells that it is the same one. */
export function fingerprint({ name, size, lastModified, type }: File): string {
  return JSON.stringify([name, size, lastModified, type]);
}

export function sameFiles(a: readonly File[], b: readonly File[]): boolean {
  return a.length === b.length && a.every((file, i) => file === b[i] || fingerprint(file) === fingerprint(b[i]));
}

/** What is wrong with a list as it stands: one that the app set, or whose rules have changed. */
export function judgeList(files: readonly File[], rules: FileRules): NtValidationError[] {
  return [...judgeEach(files, rules).errors, ...tooMany(files.slice(rules.maxFiles), rules)];
}

/** Decides which offered files join the list. A refusal never costs a file that is there already. */
export function judgeOffer(current: readonly File[], offer: Offer, rules: FileRules): Verdict {
  const folders = error('fileFolder', offer.folders);
  const refuse = (errors: NtValidationError[]): Verdict => ({ files: [...current], added: [], errors });
  if (!rules.multiple && offer.files.length > 1) return refuse([...folders, ...tooMany(offer.files, rules)]);

  const { good, errors } = judgeEach(offer.files, rules);
  const offered = new Set(good.map(fingerprint));
  const kept = rules.multiple ? current.filter((file) => !offered.has(fingerprint(file))) : [];
  if (!good.length) return refuse([...folders, ...errors]);
  // Which of them to leave out is not ours to guess.
  if (kept.length + good.length > rules.maxFiles) {
    const known = new Set(current.map(fingerprint));
    const fresh = good.filter((file) => !known.has(fingerprint(file)));
    return refuse([...folders, ...errors, ...tooMany(fresh, rules)]);
  }
  return { files: [...kept, ...good], added: good, errors: [...folders, ...errors] };
}

function judgeEach(files: readonly File[], rules: FileRules): { good: File[]; errors: NtValidationError[] } {
  const { accept, maxSize, locale } = rules;
  const [good, wrongType, tooLarge]: File[][] = [[], [], []];
  for (const file of files) (!isAccepted(file, accept) ? wrongType : file.size > maxSize ? tooLarge : good).push(file);
  const errors = [
    ...error('fileType', wrongType, () => ({ types: describeTypes(accept) })),
    ...error('fileSize', tooLarge, () => ({ maxSize, limit: formatSize(maxSize, locale) })),
  ];
  return { good, errors };
}

function tooMany(files: readonly File[], { maxFiles }: FileRules): NtValidationError[] {
  return error('fileCount', files, () => ({ maxFiles }));
}

function error(kind: string, files: readonly File[], details?: () => object): NtValidationError[] {
  return files.length ? [{ kind, ...naming(files), ...details?.() }] : [];
}

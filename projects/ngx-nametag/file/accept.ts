import { namesOf, typesOf } from './media-types';

const EXTENSION = /^\.\S+$/;
const MEDIA_TYPE = /^[^\s/]+\/[^\s/]+$/;

/** The entries of an `accept` attribute, in lower case and without parameters. */
export function acceptEntries(accept: string | null | undefined): string[] {
  return (accept ?? '')
    .split(',')
    .map((entry) => entry.split(';')[0].trim().toLowerCase())
    .filter(Boolean);
}

/** Browsers ignore an entry that is neither an extension nor a media type. */
export function isValidEntry(entry: string): boolean {
  return EXTENSION.test(entry) || MEDIA_TYPE.test(entry);
}

/** Whether a file fits one of the entries. With no entries, any file does. */
export function isAccepted(file: Pick<File, 'name' | 'type'>, entries: readonly string[]): boolean {
  const name = file.name.toLowerCase();
  const types = typesOf(name, file.type.split(';')[0].trim().toLowerCase());
  const fits = (entry: string): boolean => {
    if (entry.startsWith('.')) return name.endsWith(entry);
    if (!entry.endsWith('/*')) return types.includes(entry);
    return entry === '*/*' || types.some((type) => type.startsWith(entry.slice(0, -1)));
  };
  return !entries.length || entries.some(fits);
}

/** The entries as people know them: "PDF" for both `.pdf` and `application/pdf`. */
export function describeTypes(entries: readonly string[]): string {
  const names = entries.flatMap((entry) => (entry.startsWith('.') ? entry.slice(1) : namesOf(entry)));
  return [...new Set(names)].join(', ').toUpperCase();
}

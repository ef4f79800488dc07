import type { NtValidationError } from 'ngx-nametag';
import type { Reading } from 'ngx-nametag/internal';
import { DateText } from './date-text';

export type End = 'start' | 'end';
export type Ends<T> = Readonly<Record<End, T>>;

export const ENDS: readonly End[] = ['start', 'end'];

/** The error of an end that is empty while the other is not. */
export const MISSING: Ends<NtValidationError> = {
  start: { kind: 'dateRangeStartMissing', part: 'start' },
  end: { kind: 'dateRangeEndMissing', part: 'end' },
};

/** A dash, tilde, slash or dots; or a space, with any one word such as "to". */
const SEPARATORS = /\s*(?:[-–—~〜～/]|\.\.+)\s*|\s+(?:\p{L}+\s+)?/gu;
const MAX_RANGE_LENGTH = 200;

export function mapEnds<T>(valueAt: (end: End) => T): Ends<T> {
  return { start: valueAt('start'), end: valueAt('end') };
}

/** Two days as one text, YYYY-MM-DD/YYYY-MM-DD. Null if either is missing. */
export function toInterval({ start, end }: Ends<string | null>): string | null {
  return start && end ? `${start}/${end}` : null;
}

export function fromInterval(interval: string): Ends<string> {
  const [start, end] = interval.split('/');
  return { start, end };
}

/** Classic forms keep one error of a kind, so one that both ends have is about the whole range. */
export function withOneOfAKind(errors: NtValidationError[]): NtValidationError[] {
  return errors.length === 2 && errors[0].kind === errors[1].kind ? [{ ...errors[0], part: undefined }] : errors;
}

/** The interval in two boxes, or why there is none. Two empty boxes have neither. */
export function readRange(texts: Ends<string>, dates: DateText): Reading<string> {
  const readings = mapEnds((end) => dates.read(texts[end]));
  const { start, end } = mapEnds((end) => readings[end].value);
  if (start && end) return { value: toInterval({ start, end }) };
  if (!start && !end && ENDS.every((part) => !readings[part].errors)) return { value: null };
  const errors = ENDS.filter((part) => !readings[part].value).map((part) => ({
    ...(readings[part].errors?.[0] ?? MISSING[part]),
    part,
  }));
  return { value: null, errors: withOneOfAKind(errors) };
}

/** The two days of a whole range in one text, as YYYY-MM-DD. Undefined unless there is just one way to read it. */
export function splitRange(text: string, dates: DateText): Ends<string> | undefined {
  if (text.length > MAX_RANGE_LENGTH || dates.read(text).value) return undefined;
  const ranges = new Map<string, Ends<string>>();
  for (const { index, 0: separator } of text.matchAll(SEPARATORS)) {
    const start = dates.read(text.slice(0, index)).value;
    const end = start && dates.read(text.slice(index + separator.length)).value;
    if (start && end) ranges.set(start + end, { start, end });
  }
  return ranges.size === 1 ? [...ranges.values()][0] : undefined;
}

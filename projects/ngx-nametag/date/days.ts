import { ElementRef, computed, inject } from '@angular/core';
import { FORM_FIELD } from '@angular/forms/signals';
import type { NtValidationError } from 'ngx-nametag';
import { report } from 'ngx-nametag/helpers';
import { injectLocale, isBlank, reportToSignalForms } from 'ngx-nametag/internal';
import { AS_DATE, AS_STRING, DEFAULT_VALUE_AS, NtDateAdapter, NtDateValueAs, dayOf, localDay } from './adapter';
import { DAY_MS, utcDay } from './calendar';

/** The first and last valid day, as YYYY-MM-DD. */
export interface Limits {
  readonly min?: string;
  readonly max?: string;
}

type LimitName = 'min' | 'max' | 'minDate' | 'maxDate';

/** The inputs of a date control. */
interface DayInputs extends Record<LimitName, () => unknown> {
  valueAs(): NtDateValueAs<never> | NtDateValueAs | null | undefined;
  locale(): string | null | undefined;
  disabledWith(): ((day: string) => boolean) | null | undefined;
}

/** Puts a day, given as YYYY-MM-DD, into the words of a message. */
type Describe = (day: string, style: 'long' | 'full') => string;

/** The transform of `min` and `max`. Signal Forms types a limit as the value, and a template may give it any form. */
export function asLimit<T>(limit: unknown): T | undefined {
  return (limit ?? undefined) as T | undefined;
}

/** Converts between days and what an app's model holds, and says which are valid. Create it in an injection context. */
export class Days<T> {
  readonly locale = injectLocale(() => this.inputs.locale());
  /** Where a side has two limits, the narrower counts. */
  readonly limits = computed((): Limits => {
    const given = (...names: LimitName[]): string[] => names.flatMap((name) => this.limit(name) ?? []).sort();
    return { min: given('min', 'minDate').at(-1), max: given('max', 'maxDate').at(0) };
  });

  private readonly host: Node = inject(ElementRef).nativeElement;
  private readonly hasSchema = !!inject(FORM_FIELD, { optional: true });
  private readonly defaultValueAs = inject(DEFAULT_VALUE_AS);
  private readonly adapter = computed((): NtDateAdapter<unknown> => {
    const valueAs = (this.inputs.valueAs() || this.defaultValueAs) as NtDateValueAs;
    if (valueAs === 'date') return AS_DATE;
    if (typeof valueAs !== 'string' && 'toDay' in valueAs && 'fromDay' in valueAs) return valueAs;
    if (valueAs !== 'string' && (typeof ngDevMode === 'undefined' || ngDevMode)) {
      report(407, this.host, `valueAs is ignored: it must be 'string', 'date', or an object with toDay and fromDay.`);
    }
    return AS_STRING;
  });

  constructor(
    private readonly inputs: DayInputs,
    private readonly describe: Describe,
  ) {
    reportToSignalForms();
  }

  /** The day of a value as YYYY-MM-DD, or null if it is not of the model's type. */
  dayOf(value: unknown): string | null {
    return dayOf(value, this.adapter());
  }

  /** As `dayOf`, but either built-in form will do too. */
  anyDayOf(value: unknown): string | null {
    return dayOf(value, AS_STRING) ?? this.dayOf(value) ?? dayOf(value, AS_DATE);
  }

  /** What the model holds once a person has changed `previous` to a day. */
  valueFor(day: string, previous: T | null | undefined): T {
    const previousDay = this.dayOf(previous);
    if (previousDay === day) return previous as T;
    const value = this.adapter().fromDay(day, previousDay ? previous : null);
    return (this.hasSchema && value instanceof Date ? this.withinSchema(value, day) : value) as T;
  }

  isExcluded(day: string): boolean {
    return !!this.inputs.disabledWith()?.(day);
  }

  /** What is wrong with a value that is not blank. */
  errorsOf(value: unknown): NtValidationError[] {
    const day = this.dayOf(value);
    const { min, max } = this.limits();
    if (!day) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) report(405, this.host, wrongType(value, this.adapter()));
      return [{ kind: 'dateStored', unreadable: true }];
    }
    if (min && day < min) return [{ kind: 'minDate', minDate: new Date(min) }];
    if (max && day > max) return [{ kind: 'maxDate', maxDate: new Date(max) }];
    return this.isExcluded(day) ? [{ kind: 'dateUnavailable', day, dayText: this.describe(day, 'full') }] : [];
  }

  /** Gives the error of a limit, whoever found it, that limit in the locale's words. */
  explain(error: NtValidationError): NtValidationError {
    if (error.kind !== 'minDate' && error.kind !== 'maxDate') return error;
    const side = error.kind === 'minDate' ? 'min' : 'max';
    const limit = error[error.kind];
    if (!(limit instanceof Date) || isNaN(+limit)) return error;
    // A schema's limit is also our input. Ours, and a validator's `new Date('YYYY-MM-DD')`, are at midnight in UTC.
    const ofInput = limit === this.inputs[side]() ? this.limit(side) : undefined;
    const day = ofInput ?? (+limit % DAY_MS === 0 ? utcDay(limit) : localDay(limit));
    return { ...error, limitText: this.describe(day, 'long') };
  }

  /** A schema compares times too. With `minDate(path, new Date())`, today at midnight would be an error that nobody could mend. */
  private withinSchema(value: Date, day: string): Date {
    const [min, max] = [this.inputs.min(), this.inputs.max()];
    if (min instanceof Date && value < min && this.dayOf(min) === day) return new Date(min);
    if (max instanceof Date && value > max && this.dayOf(max) === day) return new Date(max);
    return value;
  }

  private limit(name: LimitName): string | undefined {
    const limit = this.inputs[name]();
    const day = this.anyDayOf(limit);
    if (!day && !isBlank(limit) && (typeof ngDevMode === 'undefined' || ngDevMode)) {
      const forms = 'a real day as YYYY-MM-DD, a Date, or what the model holds';
      report(406, this.host, `${name} is ignored: it must be ${forms}, and is "${limit}".`);
    }
    return day ?? undefined;
  }
}

function wrongType(value: unknown, adapter: NtDateAdapter<unknown>): string {
  const found = `or null, and is the ${typeof value} "${value}".`;
  if (adapter === AS_DATE) return `With valueAs="date", the value must be a valid Date, ${found}`;
  if (adapter !== AS_STRING) return `The value must be one for which the adapter's toDay gives YYYY-MM-DD, ${found}`;
  const fix = `For a Date, set valueAs="date" or use provideNtDates({ valueAs: 'date' }). For another type, give an adapter.`;
  return `The value must be a real day as YYYY-MM-DD, ${found} ${fix}`;
}

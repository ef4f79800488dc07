import type { InputSignalWithTransform } from '@angular/core';

/** A function that reads something from an option. */
export type Read<T, Result> = (option: T) => Result;

/** How an app says what to read from an option: a function, or the name of a property. */
export type OptionReader<T, Result> = Read<T, Result> | NoInfer<PropertyName<T>>;

/** Any name will do where no options give a type, as with a tags input. */
type PropertyName<T> = [T] extends [never] ? string : unknown extends T ? string : PropertyOf<T>;

/** Options may be of several types, and one of them null. */
type PropertyOf<T> = T extends object ? keyof T & string : never;

/** The function that a reader stands for. */
export function toFunction<T, Result>(reader: OptionReader<T, Result>): Read<T, Result> {
  return typeof reader === 'function' ? reader : (option) => option?.[reader as keyof T] as Result;
}

/** The same, for an input that need not be set. */
export function toOptionalFunction<T, Result>(
  reader: OptionReader<T, Result> | null | undefined,
): Read<T, Result> | null {
  return reader ? toFunction(reader) : null;
}

/** The text of an option that an app gives no reader for. */
export function ownText(option: unknown): string {
  return String(option ?? '');
}

/** An input that takes a reader or nothing, and gives a function or null. */
export type ReaderSignal<T, Result> = InputSignalWithTransform<
  Read<T, Result> | null | undefined,
  OptionReader<T, Result> | null | undefined
>;

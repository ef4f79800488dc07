// What the entry points share among themselves. Apps must not use it: it may change in any release.
export { backWithSignal } from './back-with-signal';
export { BaseControl } from './base-control';
export { BoundControl } from './bound-control';
export { Checkable } from './checkable';
export { ClearButton } from './clear-button';
export * from './core';
export { speakImmediateErrors } from './immediate-speech';
export { injectLocale } from './locale';
export { Native } from './native';
export { optionalNumber, usable } from './number-settings';
export { OptionFields } from './option-fields';
export { checkOptionText } from './options/check-text';
export { groupOptions } from './options/groups';
export { OPTIONS_ENGLISH } from './options/messages';
export { nameOf } from './options/name-of';
export { type Choice, OptionList, isObject } from './options/option-list';
export {
  type OptionReader,
  type Read,
  type ReaderSignal,
  ownText,
  toFunction,
  toOptionalFunction,
} from './options/reader';
export { Selection } from './options/selection';
export { isBlank } from './options/value-map';
export { ParsedText, type Reading } from './parsed-text';
export { Posted } from './posted';
export { reportToSignalForms } from './signal-forms-errors';
export { drawTextAttributes } from './text-attributes';
export { TextEntry } from './text-entry';
export { MAX_TYPED_LENGTH, plainText } from './typed-text';

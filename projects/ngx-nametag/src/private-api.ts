// For `ngx-nametag/internal` alone. Apps must not use it: it may change in any release.
export { validateRequired as ɵvalidateRequired } from './binding/required';
export { Connection as ɵConnection } from './field/connection';
export { Field as ɵField } from './field/field';
export { injectAnnouncer as ɵinjectAnnouncer } from './form/announcer';
export { labelledErrors as ɵlabelledErrors } from './form/field-messages';
export { FormProblems as ɵFormProblems } from './form/problems';
export { translate as ɵtranslate } from './messages/translate';
export { describingIds as ɵdescribingIds, repeatDescription as ɵrepeatDescription } from './wiring/descriptions';
export { keepEarlyEntry as ɵkeepEarlyEntry } from './wiring/hydration';
export { Wiring as ɵWiring } from './wiring/wiring';

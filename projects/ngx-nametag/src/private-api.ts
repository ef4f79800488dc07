// What the entry points share among themselves. Apps must not use it: it may change in any release.
export { BaseCheckbox as ɵBaseCheckbox } from './control/base-checkbox';
export { BaseControl as ɵBaseControl } from './control/base-control';
export { BoundControl as ɵBoundControl } from './control/bound-control';
export { drawCheckable as ɵdrawCheckable } from './control/checkable';
export { leavesGroup as ɵleavesGroup, optionInputs as ɵoptionInputs } from './control/group';
export { Native as ɵNative } from './control/native';
export { TextEntry as ɵTextEntry } from './control/text-entry';
export { ValidatingControl as ɵValidatingControl } from './control/validating-control';
export { report as ɵreport } from './field/diagnostics';
export { Field as ɵField } from './field/field-registry';
export { descriptionIds as ɵdescriptionIds } from './field/wiring';
export { injectAnnouncer as ɵinjectAnnouncer } from './form/announcer';
export { FormProblems as ɵFormProblems, type Problem as ɵProblem } from './form/problems';
export { ENGLISH as ɵENGLISH } from './messages/english';
export { translate as ɵtranslate } from './messages/messages';

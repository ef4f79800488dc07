import { Signal, computed } from '@angular/core';
import { sameItems } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { Field } from '../field/field';
import { labelledErrors } from './field-messages';
import { Place, placeOfField } from './place';

/**
 * - `field`: one of ours, on the page or not.
 * - `foreign`: a plain input, or another library's control.
 * - `absent`: a control or group of which nothing has been made, as in a tab that was never opened.
 * - `general`: the form, a group of its fields, or the server.
 */
export type SourceKind = 'field' | 'foreign' | 'absent' | 'general';

/** Something that can have errors. Each keeps its own lines, so that an edit works out only those that it changes. */
export interface ProblemSource {
  readonly lines: Signal<readonly string[]>;
  kind(): SourceKind;
  /** The form's own model comes first. */
  models(): readonly Model[];
  place(): Place | undefined;
}

export function toLines(lines: () => readonly string[]): Signal<readonly string[]> {
  return computed(() => [...new Set(lines())], { equal: sameItems });
}

export function sourceOfField(field: Field): ProblemSource {
  return {
    lines: toLines(() => labelledErrors(field)),
    kind: () => 'field',
    models: () => field.models(),
    place: () => placeOfField(field),
  };
}

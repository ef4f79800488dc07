import type { Type } from '@angular/core';
import type { UserEvent } from '@testing-library/user-event';
import type { Binding } from './bindings';

/** How a control joins the suite. Its label is "Answer". */
export interface ControlCase {
  name: string;
  imports: Type<unknown>[];
  model: 'value' | 'checked';
  /** The control, with attributes for its host and parts for its content. */
  template(attributes: string, parts: string): string;
  empty: unknown;
  filled: unknown;
  /** Enters `filled` into the empty control, as a person would. */
  fill(user: UserEvent): Promise<unknown>;
  /** What the screen shows, as the model would hold it. */
  read(): unknown;
  /** The element that takes focus first. */
  input(): HTMLElement;
  /** The element that has the label as its name, where that is not `input`. */
  named?(): HTMLElement;
  /** The element that says it is required or invalid, where the role of `input` cannot. */
  stated?(): HTMLElement;
  /** The grid whose roving tab stop is `input`. It takes the author's attributes. */
  grid?(): HTMLElement;
  /** What a native form posts for `filled` under the name "answer". */
  posted: [name: string, value: unknown][];
  /** Ways of binding that only this control has. */
  bindings?: Binding[];
}

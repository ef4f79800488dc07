import { Directive, WritableSignal, model } from '@angular/core';
import type { FormCheckboxControl } from '@angular/forms/signals';
import { setAttribute } from '../field/dom';
import { BoundControl } from './bound-control';
import { drawCheckable } from './checkable';

/** A native checkbox with a boolean model. */
@Directive({ host: { class: 'nt-choice' } })
export abstract class BaseCheckbox extends BoundControl<boolean> implements FormCheckboxControl {
  readonly checked = model(false);

  protected get model(): WritableSignal<boolean> {
    return this.checked;
  }

  protected override draw(input: HTMLElement, name = this.name(), value?: unknown): void {
    drawCheckable(this.field, name, value, !!this.checked());
    setAttribute(input, 'aria-readonly', this.field.readonly());
  }

  /** Call it on the native `change`. */
  protected toggle({ target }: Event): void {
    if (this.field.readonly()) this.field.redraw();
    else this.edit((target as HTMLInputElement).checked);
  }
}

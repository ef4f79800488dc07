import { DestroyRef, computed, inject, signal } from '@angular/core';
import { AbstractControl } from '@angular/forms';
import { NONE } from 'ngx-nametag/helpers';
import { watch } from '../binding/control-watch';
import { isExempt } from '../binding/field-baselines';
import { isTree } from '../binding/models';
import { isInForm } from '../binding/signal-binding';
import { Field } from '../field/field';

/**
 * Notices a reset of the whole model. Signal Forms has no event for one, and `emitEvent: false` hides
 * that of Reactive Forms, so it also looks for a form whose fields were touched and no longer are.
 */
export class ResetWatch {
  /** Every check stops at the first field that settles it, so an edit costs the same in a form of any size. */
  readonly happened = computed(() => {
    if (this.heard()) return true;
    const fields = this.fields();
    return !fields.some((field) => field.value?.binding().touched()) && fields.some(couldBeTouched);
  });

  private readonly fields = signal<readonly Field[]>(NONE);
  private readonly heard = signal(false);
  private roots: readonly AbstractControl[] = NONE;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  /** @param touched The bound fields that have been touched. */
  start(touched: readonly Field[], roots: readonly AbstractControl[]): void {
    this.stop();
    this.fields.set(touched);
    this.roots = roots;
    for (const root of roots) watch(root).addResetListener(this);
  }

  onReset(): void {
    this.heard.set(true);
  }

  stop(): void {
    for (const root of this.roots) watch(root).removeResetListener(this);
    this.roots = NONE;
    this.fields.set(NONE);
    this.heard.set(false);
  }
}

/** Whether a field's being untouched says anything. */
export function couldBeTouched(field: Field): boolean {
  const [model] = field.models();
  return !!model && (!isTree(model) || (isInForm(model()) && !isExempt(model())));
}

import { DestroyRef, Directive, DoCheck, ModelSignal, OutputRef, inject, model, output } from '@angular/core';
import { NgControl } from '@angular/forms';
import { ɵField as Field } from 'ngx-nametag';

interface Bridged {
  readonly value: ModelSignal<string>;
  readonly touch: OutputRef<void>;
}

/**
 * Lets `[formControl]` bind the `control` input from inside the template, so that `updateOn`,
 * silent changes and clean-up all work as they do on the host.
 */
@Directive({ selector: '[ntBridge]' })
export class ControlBridge implements DoCheck {
  readonly value = model('');
  readonly touch = output<void>();

  private readonly field = inject(Field);
  private readonly owner = this.field.control as unknown as Bridged;

  constructor() {
    const { field, owner } = this;
    const state = field.state!;
    const before = state.directive;
    state.directive = inject(NgControl, { self: true });
    field.revise();
    // A value that came from here is equal, and so is not sent back as an edit.
    const subscriptions = [
      owner.value.subscribe((value) => this.value.set(value)),
      owner.touch.subscribe(() => this.touch.emit()),
    ];
    inject(DestroyRef).onDestroy(() => {
      subscriptions.forEach((subscription) => subscription.unsubscribe());
      state.directive = before;
      state.follow();
      field.revise();
    });
  }

  ngDoCheck(): void {
    this.owner.value.set(this.value());
    this.field.state?.check();
  }
}

// ng-primitives leaves it to the app to connect its checkbox and radio group to a form.
import { Directive, inject } from '@angular/core';
import { ControlValueAccessor } from '@angular/forms';
import { NgpCheckbox, injectCheckboxState } from 'ng-primitives/checkbox';
import { NgpRadioGroup, injectRadioGroupState } from 'ng-primitives/radio';
import { provideValueAccessor } from 'ng-primitives/utils';

@Directive({ host: { '(focusout)': 'onTouched?.()' } })
abstract class Touchable {
  protected onTouched?: () => void;

  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }
}

@Directive({
  selector: '[appCheckbox]',
  hostDirectives: [NgpCheckbox],
  providers: [provideValueAccessor(BoundCheckbox)],
})
export class BoundCheckbox extends Touchable implements ControlValueAccessor {
  private readonly checkbox = inject(NgpCheckbox);
  private readonly state = injectCheckboxState();

  writeValue(checked: boolean): void {
    this.state().setChecked(checked, { emit: false });
  }

  registerOnChange(listener: (checked: boolean) => void): void {
    this.checkbox.checkedChange.subscribe(listener);
  }
}

@Directive({
  selector: '[appRadioGroup]',
  hostDirectives: [NgpRadioGroup],
  providers: [provideValueAccessor(BoundRadioGroup)],
})
export class BoundRadioGroup extends Touchable implements ControlValueAccessor {
  private readonly group = inject<NgpRadioGroup<string>>(NgpRadioGroup);
  private readonly state = injectRadioGroupState<string>();

  writeValue(value: string | null): void {
    this.state().setValue(value, { emit: false });
  }

  registerOnChange(listener: (value: string | null) => void): void {
    this.group.valueChange.subscribe(listener);
  }
}

// The app's own wrappers, which set its house style once. The screen binds these, and the controls inside follow.
import { booleanAttribute, Component, Directive, input, model } from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtColorInput } from 'ngx-nametag/color';
import { NtCombobox } from 'ngx-nametag/combobox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtDatePicker } from 'ngx-nametag/date-picker';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { NtSelect } from 'ngx-nametag/select';
import { NtSlider } from 'ngx-nametag/slider';
import { NtSwitch } from 'ngx-nametag/switch';
import { type Option, TOP_RENT } from './tenancies';
import { injectAdminText } from './text';

const POUNDS: Intl.NumberFormatOptions = {
  style: 'currency',
  currency: 'GBP',
  currencyDisplay: 'narrowSymbol',
  trailingZeroDisplay: 'stripIfInteger',
};

@Directive({ host: { class: 'app-field' } })
abstract class Wrapper {
  readonly label = input('');
  /** Names a field that has no label of its own, in a table. */
  readonly labelledBy = input<string>();
  readonly hint = input('');

  protected readonly text = injectAdminText();
}

@Component({
  selector: 'app-text',
  imports: [NtCustomInput],
  template: `
    <nt-custom-input
      autocomplete="off"
      [type]="type()"
      [clearable]="type() === 'search'"
      [label]="label()"
      [hint]="hint()"
      [readonly]="fixed()"
      [(value)]="value"
    />
  `,
})
export class TextField extends Wrapper implements FormValueControl<string> {
  readonly value = model('');
  readonly type = input('text');
  readonly fixed = input(false, { transform: booleanAttribute });
}

@Component({
  selector: 'app-money',
  imports: [NtNumberInput],
  template: `
    <nt-number-input
      [steppers]="false"
      [format]="pounds"
      [locale]="text().locale"
      [label]="label()"
      [hint]="hint()"
      [aria-labelledby]="labelledBy()"
      [(value)]="value"
    >
      <ng-content select="[ntLabelSuffix]" ngProjectAs="[ntLabelSuffix]" />
    </nt-number-input>
  `,
})
export class MoneyField extends Wrapper implements FormValueControl<number | null> {
  readonly value = model<number | null>(null);

  protected readonly pounds = POUNDS;
}

@Component({
  selector: 'app-choice',
  imports: [NtSelect],
  template: `
    <nt-select
      valueWith="id"
      displayWith="name"
      [options]="options()"
      [placeholder]="none()"
      [clearable]="!!none()"
      [label]="label()"
      [aria-labelledby]="labelledBy()"
      [(value)]="value"
    />
  `,
})
export class ChoiceField extends Wrapper implements FormValueControl<number | null> {
  readonly value = model<number | null>(null);
  readonly options = input.required<Option[]>();
  /** The text for no choice, where that is allowed. */
  readonly none = input('');
}

@Component({
  selector: 'app-choices',
  imports: [NtCombobox],
  template: `
    <nt-combobox multiple valueWith="id" displayWith="name" [options]="options()" [label]="label()" [(value)]="value" />
  `,
})
export class ChoicesField extends Wrapper implements FormValueControl<number[]> {
  readonly value = model<number[]>([]);
  readonly options = input.required<Option[]>();
}

@Component({
  selector: 'app-segments',
  imports: [NtRadio, NtRadioGroup],
  template: `
    <nt-radio-group appearance="segmented" [label]="label()" [(value)]="value">
      @for (option of options(); track option.id) {
        <nt-radio [value]="option.id" [label]="option.name" />
      }
    </nt-radio-group>
  `,
})
export class SegmentsField extends Wrapper implements FormValueControl<number> {
  readonly value = model(0);
  readonly options = input.required<Option[]>();
}

@Component({
  selector: 'app-day',
  imports: [NtDatePicker],
  template: `
    <nt-date-picker
      valueAs="date"
      [locale]="text().locale"
      [label]="label()"
      [aria-labelledby]="labelledBy()"
      [(value)]="value"
    />
  `,
})
export class DayField extends Wrapper implements FormValueControl<Date | null> {
  readonly value = model<Date | null>(null);
}

@Component({
  selector: 'app-share',
  imports: [NtSlider],
  template: `
    <nt-slider
      clearable
      max="1"
      step="0.05"
      [format]="{ style: 'percent' }"
      [locale]="text().locale"
      [label]="label()"
      [(value)]="value"
    />
  `,
})
export class ShareField extends Wrapper implements FormValueControl<number | null> {
  readonly value = model<number | null>(null);
}

@Component({
  selector: 'app-money-range',
  imports: [NtSlider],
  template: `
    <nt-slider
      range
      step="5"
      [max]="top"
      [format]="pounds"
      [locale]="text().locale"
      [label]="label()"
      [(value)]="value"
    />
  `,
})
export class MoneyRangeField extends Wrapper implements FormValueControl<[number, number]> {
  readonly value = model<[number, number]>([0, TOP_RENT]);

  protected readonly top = TOP_RENT;
  protected readonly pounds = POUNDS;
}

@Component({
  selector: 'app-color',
  imports: [NtColorInput],
  template: `<nt-color-input clearable [label]="label()" [(value)]="value" />`,
})
export class ColorField extends Wrapper implements FormValueControl<string | null> {
  readonly value = model<string | null>(null);
}

@Component({
  selector: 'app-toggle',
  imports: [NtSwitch],
  template: `<nt-switch [label]="label()" [(checked)]="value" />`,
})
export class ToggleField extends Wrapper implements FormValueControl<boolean> {
  readonly value = model(false);
}

import { Component, model } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { type FormValueControl, type ParseResult, transformedValue } from '@angular/forms/signals';
import { NtControl, NtError, NtErrors, NtField, NtHint, NtLabel } from 'ngx-nametag';
import { OwnGroup } from './own-group';

interface Parts {
  code: string;
  number: string;
}

function parse({ code, number }: Parts): ParseResult<string> {
  const refuse = (message: string): ParseResult<string> => ({ value: '', error: { kind: 'parse', message } });
  const digits = number.replace(/[\s().-]/g, '');
  if (!code && !number) return { value: '' };
  if (!/^\+?\d{1,3}$/.test(code.trim())) return refuse('Enter a country code, like +44');
  if (!/^\d{4,14}$/.test(digits)) return refuse('Enter the number in digits, like 7700 900123');
  return { value: `+${code.trim().replace('+', '')} ${digits}` };
}

function format(value: string | null): Parts {
  const [code = '', ...rest] = (value ?? '').split(' ');
  return { code, number: rest.join(' ') };
}

/** Two boxes with one value, such as "+44 7700900123". Half of one is an error, through `transformedValue`. */
@Component({
  selector: 'app-phone',
  imports: [NtControl, NtError, NtErrors, NtHint, NtLabel],
  hostDirectives: [NtField],
  template: `
    @if (label()) {
      <span ntLabel>{{ label() }}</span>
    }
    @if (hint()) {
      <nt-hint>{{ hint() }}</nt-hint>
    }
    <ng-content />
    @if (errorMessage()) {
      <nt-error>{{ errorMessage() }}</nt-error>
    }
    <nt-errors />
    <div
      ntControl
      role="group"
      [id]="inputId()"
      [required]="required()"
      [aria-describedby]="ariaDescribedby()"
      [attr.aria-label]="ariaLabel()"
      (input)="parts.set({ code: code.value, number: number.value })"
    >
      <label>
        Country code
        <input
          #code
          class="nt-box"
          type="tel"
          autocomplete="tel-country-code"
          [attr.value]="parts().code"
          [disabled]="disabled()"
          [readOnly]="readonly()"
          [value]="parts().code"
        />
      </label>
      <label>
        Number
        <input
          #number
          class="nt-box"
          type="tel"
          autocomplete="tel-national"
          [attr.value]="parts().number"
          [disabled]="disabled()"
          [readOnly]="readonly()"
          [value]="parts().number"
        />
      </label>
    </div>
    <input type="hidden" [attr.name]="name() || null" [disabled]="disabled()" [value]="value()" />
  `,
  styles: `
    [role='group'] {
      display: grid;
      grid-template-columns: 7em 1fr;
      gap: calc(var(--nt-gap) * 2);
      max-inline-size: var(--nt-control-width);
      margin-block-start: var(--nt-gap);
    }
  `,
})
export class Phone extends OwnGroup implements FormValueControl<string> {
  readonly value = model('');

  protected readonly parts = transformedValue(this.value, { parse, format });

  protected clear(): void {
    this.parts.set(format(''));
  }
}

@Component({
  selector: 'app-phone-input',
  imports: [Phone, ReactiveFormsModule],
  template: `<app-phone label="Mobile phone" hint="We text you on the day." [formControl]="phone" />`,
})
export class PhoneInputExample {
  protected readonly phone = new FormControl('', Validators.required);
}

import { booleanAttribute, Component, input, model, output, signal } from '@angular/core';
import { form, FormField, type FormValueControl, min } from '@angular/forms/signals';
import { NtControl, NtErrors, NtField, NtHint, NtLabel } from 'ngx-nametag';

const WORDS = ['Poor', 'Fair', 'Good', 'Very good', 'Excellent'];

/** A slider that speaks in words. It binds to any forms API, and takes hints and errors as content. */
@Component({
  selector: 'app-rating',
  imports: [NtControl, NtErrors, NtLabel],
  hostDirectives: [NtField],
  template: `
    <label ntLabel>{{ label() }}</label>
    <ng-content />
    <nt-errors />
    <input
      #slider
      ntControl
      type="range"
      min="1"
      max="5"
      [attr.aria-valuetext]="words[value() - 1]"
      [disabled]="disabled()"
      [value]="value()"
      (input)="value.set(slider.valueAsNumber)"
      (blur)="touch.emit()"
    />
    <div aria-hidden="true">{{ words[value() - 1] }}</div>
  `,
})
export class Rating implements FormValueControl<number> {
  readonly label = input.required<string>();
  readonly value = model(3);
  readonly disabled = input(false, { transform: booleanAttribute });
  readonly touch = output<void>();

  protected readonly words = WORDS;
}

@Component({
  selector: 'app-own-control',
  imports: [FormField, NtHint, Rating],
  template: `
    <app-rating label="Condition of the book" [formField]="book.condition">
      <nt-hint>Judge the cover and the pages together.</nt-hint>
    </app-rating>
  `,
})
export class OwnControlExample {
  protected readonly book = form(signal({ condition: 3 }), (path) => {
    min(path.condition, 2, { message: 'We cannot buy books in poor condition' });
  });
}

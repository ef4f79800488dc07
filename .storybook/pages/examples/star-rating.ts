import { Component, model, signal } from '@angular/core';
import { form, FormField, type FormValueControl, required } from '@angular/forms/signals';
import { injectNtField, NtControl, NtError, NtErrors, NtField, NtHint, NtLabel } from 'ngx-nametag';
import { OwnGroup } from './own-group';

/** Native radios drawn as stars, so the keys and the speech are the browser's. */
@Component({
  selector: 'app-stars',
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
      role="radiogroup"
      [id]="inputId()"
      [required]="required()"
      [aria-describedby]="ariaDescribedby()"
      [attr.aria-label]="ariaLabel()"
      [attr.aria-disabled]="disabled() || null"
      [attr.aria-readonly]="readonly() || null"
      [class.invalid]="field.invalid()"
    >
      @for (count of counts; track count) {
        <input
          type="radio"
          [attr.aria-label]="count === 1 ? '1 star' : count + ' stars'"
          [attr.checked]="count === value() ? '' : null"
          [checked]="count === value()"
          [class.lit]="count <= (value() ?? 0)"
          [disabled]="disabled()"
          [name]="name() || field.id"
          [value]="count"
          (click)="choose(count, $event)"
        />
      }
    </div>
  `,
  styles: `
    [role='radiogroup'] {
      display: flex;
      inline-size: fit-content;
      color: var(--nt-border);
    }
    .invalid {
      color: var(--nt-error);
    }
    input {
      display: grid;
      place-content: center;
      inline-size: var(--nt-control-height);
      block-size: var(--nt-control-height);
      margin: 0;
      border-radius: var(--nt-radius);
      color: inherit;
      font-size: 2rem;
      appearance: none;
    }
    input::before {
      content: '☆' / '';
    }
    .lit::before {
      content: '★' / '';
      color: var(--nt-accent);
    }
    input:focus-visible {
      outline: var(--nt-focus-width) solid var(--nt-focus);
    }
    input:disabled {
      opacity: 0.5;
    }
  `,
})
export class Stars extends OwnGroup implements FormValueControl<number | null> {
  readonly value = model<number | null>(null);

  protected readonly field = injectNtField();
  protected readonly counts = [1, 2, 3, 4, 5];

  /** The arrow keys click a radio too. */
  protected choose(count: number, event: Event): void {
    if (this.readonly()) event.preventDefault();
    else this.value.set(count);
  }

  protected clear(): void {
    this.value.set(null);
  }
}

@Component({
  selector: 'app-star-rating',
  imports: [FormField, Stars],
  template: `<app-stars label="Your stay" hint="Five stars is the best." [formField]="review.stars" />`,
})
export class StarRatingExample {
  protected readonly review = form(signal<{ stars: number | null }>({ stars: null }), (path) => {
    required(path.stars, { message: 'Choose from 1 to 5 stars' });
  });
}

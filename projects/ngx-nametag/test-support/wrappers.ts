// The ways in which teams put a component of their own around a control. Each makes an `app-answer`.
import { ChangeDetectionStrategy, Component, Directive, Type, inject, model, signal } from '@angular/core';
import { FormControl, FormsModule, NG_VALUE_ACCESSOR, NgControl, ReactiveFormsModule } from '@angular/forms';
import { NtField } from 'ngx-nametag';
import { PARTS } from './mount';

/** What a wrapper needs to know of the control in its view. */
export interface Wrapped {
  imports: Type<unknown>[];
  model: 'value' | 'checked';
  template(attributes: string, parts: string): string;
}

export interface Wrapper {
  name: string;
  /** Makes the component, with `parts` inside the control. */
  create(control: Wrapped, parts: string, selector?: string): Type<unknown>;
  /** Whether the label, hints and errors are the caller's. */
  takesParts?: boolean;
  /** The ways of binding that it works with, where that is not all. */
  only?: string[];
}

/** The least that a `FormValueControl` can be: it passes on neither `touch` nor `disabled`. */
@Directive()
class ValueControl {
  readonly value = model<unknown>(null);
}

@Directive()
class Accessor {
  readonly value = signal<unknown>(null);
  readonly off = signal(false);
  changed?: (value: unknown) => void;
  touched?: () => void;

  writeValue(value: unknown) {
    this.value.set(value);
  }

  registerOnChange(changed: (value: unknown) => void) {
    this.changed = changed;
  }

  registerOnTouched(touched: () => void) {
    this.touched = touched;
  }

  setDisabledState(off: boolean) {
    this.off.set(off);
  }

  enter(value: unknown) {
    this.value.set(value);
    this.changed?.(value);
  }
}

@Directive()
class InnerControlAccessor extends Accessor {
  readonly inner = new FormControl<unknown>(null);

  override writeValue(value: unknown) {
    this.inner.setValue(value, { emitEvent: false });
  }

  override registerOnChange(changed: (value: unknown) => void) {
    this.inner.valueChanges.subscribe(changed);
  }

  override setDisabledState(off: boolean) {
    this.inner[off ? 'disable' : 'enable']({ emitEvent: false });
  }
}

/** It is an accessor only to satisfy Angular, and hands the outer control itself to its view. */
@Directive()
class PassingAccessor extends Accessor {
  readonly outer = inject(NgControl, { self: true });

  constructor() {
    super();
    this.outer.valueAccessor = this;
  }
}

function wrapper(name: string, base: Type<object>, attributes: string, more: Partial<Wrapper> = {}): Wrapper {
  const create: Wrapper['create'] = (control, parts, selector = 'app-answer') => {
    class Answer extends base {}
    const isProvided = base === Accessor || base === InnerControlAccessor;
    return Component({
      selector,
      changeDetection: ChangeDetectionStrategy.OnPush,
      imports: [...PARTS, FormsModule, ReactiveFormsModule, ...control.imports],
      providers: isProvided ? [{ provide: NG_VALUE_ACCESSOR, useExisting: Answer, multi: true }] : [],
      hostDirectives: more.takesParts ? [NtField] : [],
      template: control.template(attributes.replaceAll('MODEL', control.model), parts),
    })(Answer);
  };
  return { name, create, ...more };
}

export const VALUE_CONTROL = wrapper('a FormValueControl', ValueControl, '[(MODEL)]="value"');

export const ACCESSOR = wrapper(
  'a value accessor',
  Accessor,
  '[MODEL]="value()" (MODELChange)="enter($event)" [disabled]="off()" (touch)="touched?.()"',
);

export const INNER_CONTROL = wrapper(
  'a value accessor with a FormControl of its own',
  InnerControlAccessor,
  '[formControl]="inner"',
);

export const INNER_MODEL = wrapper(
  'a value accessor with an ngModel of its own',
  Accessor,
  '[ngModel]="value()" [ngModelOptions]="{ standalone: true }" (ngModelChange)="enter($event)" [disabled]="off()"',
);

export const PASSING = wrapper(
  'a value accessor that passes its control through',
  PassingAccessor,
  '[formControl]="outer.control"',
  { only: ['formControlName', '[formControl]'] },
);

export const FIELD = wrapper("a field that takes its caller's parts", ValueControl, '[(MODEL)]="value"', {
  takesParts: true,
});

/** One wrapper in the view of another, as when a team builds on its company's design system. */
function nested(outer: Wrapper, inner: Wrapper): Wrapper {
  return {
    name: `${outer.name} around ${inner.name}`,
    create(control, parts) {
      const middle: Wrapped = {
        imports: [inner.create(control, parts, 'app-inner')],
        model: 'value',
        template: (attributes) => `<app-inner ${attributes} />`,
      };
      return outer.create(middle, '');
    },
  };
}

export const WRAPPERS = [
  VALUE_CONTROL,
  ACCESSOR,
  INNER_CONTROL,
  INNER_MODEL,
  PASSING,
  FIELD,
  nested(VALUE_CONTROL, VALUE_CONTROL),
  nested(INNER_CONTROL, ACCESSOR),
];

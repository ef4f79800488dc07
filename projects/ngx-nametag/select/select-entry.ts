import { Directive, ElementRef, OnInit, afterRenderEffect, inject, input } from '@angular/core';
import { Field, keepEarlyEntry } from 'ngx-nametag/internal';

/** Keeps a native select on the option that its control names. Once a person has chosen, `selected` no longer does. */
@Directive({ selector: 'select[ntSelected]' })
export class SelectEntry implements OnInit {
  /** The option's place. It is an object so that a new one is drawn, as it must be when the options are replaced. */
  readonly ntSelected = input.required<{ readonly index: number }>();

  private readonly field = inject(Field);
  private readonly element: HTMLSelectElement = inject(ElementRef).nativeElement;

  constructor() {
    const { field, element } = this;
    field.join({ element });
    afterRenderEffect(() => {
      const { index } = this.ntSelected();
      field.redraws();
      if (!field.earlyEntries) element.selectedIndex = index;
    });
  }

  ngOnInit(): void {
    const { field, element } = this;
    const shown = field.isServer ? null : element.options.item(element.selectedIndex);
    const { value, text } = shown ?? {};
    keepEarlyEntry(field, element, {
      exists: !!shown && !shown.defaultSelected,
      // The browser may have been given other options than the server was.
      restore: () => {
        const options = Array.from(element.options);
        element.selectedIndex = options.findIndex((option) => option.value === value && option.text === text);
      },
    });
  }
}

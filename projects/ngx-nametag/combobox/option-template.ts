import { Directive, TemplateRef, inject, input } from '@angular/core';
import { NtTextPart } from './search/mark';

/** What an option's template is given. */
export interface NtOptionContext<T> {
  readonly $implicit: T;
  /** The option's text, cut where the search matched it. */
  readonly parts: readonly NtTextPart[];
}

/** The content of each option in a combobox's list. */
@Directive({ selector: 'ng-template[ntOption]' })
export class NtOption<T> {
  /** The combobox's options, for their type alone: Angular infers a template's types only from its own inputs. */
  readonly options = input<readonly T[] | null>();

  /** @internal */
  readonly template = inject<TemplateRef<NtOptionContext<T>>>(TemplateRef);

  static ngTemplateContextGuard<T>(_directive: NtOption<T>, context: unknown): context is NtOptionContext<T> {
    return !!context;
  }
}

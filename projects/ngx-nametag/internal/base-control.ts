import { AfterViewChecked, Directive, Input, OnInit, Output, booleanAttribute, inject, input } from '@angular/core';
import { Observable } from 'rxjs';
import { backWithSignal } from './back-with-signal';
import { Field, Wiring, keepEarlyEntry } from './core';
import { focusCrossings } from './focus-crossings';
import { Attributes, passAttributes } from './passed-attributes';

/** Written on the host but meant for the native input, where the inputs of the same names put them. */
const MOVED = /^(aria-label|aria-describedby|name$|placeholder|tabindex|autofocus)/;

/**
 * What every ready-made control and option has. A subclass declares
 * `providers: [UNIQUE_ID_PROVIDER, Field]`. The element that takes the id and the ARIA is the first
 * in its template, unless one has `ntNative` or `ntText`, or the subclass joins its host to the field.
 */
@Directive({ host: { class: 'nt-field' } })
export abstract class BaseControl implements OnInit, AfterViewChecked {
  /** The label, as text. For more than text, project an `ntLabel`. */
  @Input() label?: string | null;
  /** A hint, as text. For more than text, project an `nt-hint`. */
  @Input() hint?: string | null;
  readonly disabled = input(false, { transform: booleanAttribute });
  /** Replaces the generated id on the native input. The label follows. */
  @Input() inputId?: string | null;
  /** The name, where there is no visible label. */
  @Input('aria-label') ariaLabel?: string | null;
  /** Ids of elements elsewhere that name the control. */
  @Input('aria-labelledby') ariaLabelledby?: string | null;
  /** Ids of further descriptions, read before the control's own hints and errors. */
  @Input('aria-describedby') ariaDescribedby?: string | null;
  /** As on a native input. A group gives it to each of its inputs. */
  @Input() tabindex?: string | number | null;
  /** As on a native input. */
  @Input({ transform: booleanAttribute }) autofocus = false;
  /** Further attributes for the native input, such as `data-cy` or `list`. Not event handlers, nor those that the field manages. */
  @Input() inputAttributes?: Attributes | null;

  static {
    backWithSignal(this.prototype, ['label', 'hint', 'inputId', 'ariaLabel', 'ariaLabelledby', 'ariaDescribedby']);
  }

  protected readonly field = inject(Field);

  private readonly wiring = new Wiring(this.field, () => this.update());
  private passed?: string[];

  constructor() {
    const host = this.field.host as HTMLElement;
    this.field.join({ control: this });
    for (const name of host.getAttributeNames()) if (MOVED.test(name)) host.removeAttribute(name);
  }

  /* eslint-disable @angular-eslint/no-output-native, @angular-eslint/no-output-rename -- These stand in for native events that do not bubble, and `focus` is a method too. */
  /** Emits when focus enters the control. */
  @Output('focus') get focusEntered(): Observable<FocusEvent> {
    return focusCrossings(this.field.host, 'focusin');
  }

  /** Emits when focus leaves the control, and not when it moves between the control's own parts. */
  @Output('blur') get focusLeft(): Observable<FocusEvent> {
    return focusCrossings(this.field.host, 'focusout');
  }
  /* eslint-enable @angular-eslint/no-output-native, @angular-eslint/no-output-rename */

  ngOnInit(): void {
    const { field } = this;
    // Checkboxes and radios come by the thousand, and save a directive each this way.
    const element = field.element ?? ((field.host as HTMLElement).firstElementChild as HTMLElement);
    if (!field.element) field.join({ element });
    keepEarlyEntry(field, element);
  }

  ngAfterViewChecked(): void {
    this.wiring.afterCheck();
    if (this.passed || this.tabindex != null || this.autofocus || this.inputAttributes) {
      this.passed = passAttributes(this.field, this, this.passed);
    }
  }

  focus(options?: FocusOptions): void {
    this.field.element?.focus(options);
  }

  /** The native input's id. */
  protected controlId(): string {
    return this.inputId || this.field.id;
  }

  /** It shares the wiring's effect, because each effect costs every field memory. */
  protected update(): void {
    this.draw?.(this.field.element as HTMLElement);
  }

  /**
   * Writes to the native input what a binding cannot: state that the browser changes too, and that
   * has to be put right even when ours has not changed. It runs in an effect, and after `field.redraw`.
   */
  protected draw?(element: HTMLElement): void;
}

import {
  ChangeDetectionStrategy,
  Component,
  Input,
  WritableSignal,
  booleanAttribute,
  computed,
  effect,
  input,
  linkedSignal,
  model,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { leavesGroup } from 'ngx-nametag/helpers';
import {
  BoundControl,
  ClearButton,
  Field,
  TextEntry,
  backWithSignal,
  drawTextAttributes,
  injectAnnouncer,
} from 'ngx-nametag/internal';
import { PASSWORD_ENGLISH } from './messages';

/** A native password input, with a button that shows and hides what was typed. */
@Component({
  selector: 'nt-password-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ClearButton, NtErrors, NtHint, TextEntry],
  providers: [UNIQUE_ID_PROVIDER, Field],
  template: `
    @if (label) {
      <label class="nt-label" [attr.data-nt-optional]="field.text('optional')" [for]="controlId()">{{ label }}</label>
    }
    <ng-content select="[ntLabel]" />
    <ng-content select="[ntLabelSuffix]" />
    @if (hint) {
      <nt-hint>{{ hint }}</nt-hint>
    }
    <ng-content />
    @if (fieldErrors.early || fieldErrors.messages().length) {
      <nt-errors />
    }
    <div class="nt-box" (focusout)="onFocusOut($event)">
      <ng-content select="[ntPrefix]" />
      <!-- A spell checker may send revealed text to a server. Nor does a password belong in the server's HTML. -->
      <input
        class="nt-input"
        type="password"
        spellcheck="false"
        autocapitalize="none"
        autocorrect="off"
        [ntText]="field.isServer ? '' : value()"
        (ntTextChange)="edit($event)"
      />
      @if (clearable() && value()) {
        <button ntClear [attr.aria-label]="field.text('clear')"></button>
      }
      <ng-content select="[ntSuffix]" />
      <!-- Without a tabindex, Safari gives a clicked button no focus, and the click would count as leaving the field. -->
      <button
        type="button"
        tabindex="0"
        class="nt-button nt-password-toggle"
        [attr.aria-controls]="controlId()"
        [attr.aria-label]="field.text(revealed() ? 'passwordHideLabel' : 'passwordShowLabel')"
        [disabled]="isDisabled()"
        (click)="toggle()"
      >
        {{ field.text(revealed() ? 'passwordHide' : 'passwordShow') }}
      </button>
    </div>
  `,
})
export class NtPasswordInput extends BoundControl<string> implements FormValueControl<string> {
  readonly value = model('');
  /** Use `new-password` where one is being chosen, so that a password manager offers to make it. */
  @Input() autocomplete?: string | null = 'current-password';
  @Input() placeholder?: string | null;
  @Input() enterkeyhint?: string | null;
  /** Shows a button that empties the box. */
  readonly clearable = input(false, { transform: booleanAttribute });

  static {
    backWithSignal(this.prototype, ['autocomplete', 'placeholder', 'enterkeyhint']);
  }

  protected readonly isDisabled = computed(() => this.field.disabled());
  /** Disabling masks it, since the button could no longer do so. */
  protected readonly revealed = linkedSignal({ source: this.isDisabled, computation: () => false });

  private readonly announce = injectAnnouncer();

  constructor() {
    super();
    this.field.messages = PASSWORD_ENGLISH;
    // Browsers keep what a text input submits as a suggestion.
    this.field.listen({ commit: () => this.mask() });
    effect((onCleanup) => {
      if (!this.revealed()) return;
      const page = this.field.host.ownerDocument.defaultView;
      const mask = (): void => this.mask();
      // The Back button can bring the page back just as it was left.
      page?.addEventListener('pagehide', mask);
      onCleanup(() => page?.removeEventListener('pagehide', mask));
    });
  }

  protected get model(): WritableSignal<string> {
    return this.value;
  }

  /** Masks the password. Every kind of form reset calls it. */
  override reset(): void {
    super.reset();
    this.mask();
  }

  protected toggle(): void {
    this.revealed.update((revealed) => !revealed);
    this.announce(this.field.text(this.revealed() ? 'passwordShown' : 'passwordHidden'));
  }

  /** Moving to the button to check what was typed is not leaving the field. */
  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }

  protected override draw(element: HTMLElement): void {
    drawTextAttributes(this.field, this);
    const type = this.revealed() ? 'text' : 'password';
    if (element.getAttribute('type') !== type) element.setAttribute('type', type);
  }

  private mask(): void {
    this.revealed.set(false);
    // A submit does not wait for the next render.
    this.field.element?.setAttribute('type', 'password');
  }
}

import {
  ChangeDetectionStrategy,
  Component,
  LOCALE_ID,
  WritableSignal,
  afterNextRender,
  booleanAttribute,
  computed,
  inject,
  input,
  linkedSignal,
  model,
  numberAttribute,
} from '@angular/core';
import type { FormValueControl } from '@angular/forms/signals';
import { NtErrors, NtHint, NtValidationError, UNIQUE_ID_PROVIDER } from 'ngx-nametag';
import { leavesGroup, report } from 'ngx-nametag/helpers';
import {
  BoundControl,
  Field,
  Native,
  injectAnnouncer,
  labelledErrors,
  reportToSignalForms,
} from 'ngx-nametag/internal';
import { acceptEntries, isValidEntry } from './accept';
import { ChosenFiles } from './chosen-files';
import { DropZone } from './drop-zone';
import { FileRules, Offer, Verdict, judgeList, judgeOffer, naming, sameFiles } from './file-rules';
import { FILE_ENGLISH } from './messages';
import { readFiles, writeFiles } from './native-files';

/** A native file input in a drop zone, with a list of the chosen files. */
@Component({
  selector: 'nt-file-input',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChosenFiles, DropZone, Native, NtErrors, NtHint],
  providers: [UNIQUE_ID_PROVIDER, Field],
  host: { '(focusout)': 'onFocusOut($event)' },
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
    @if (fieldErrors.messages().length) {
      <nt-errors />
    }
    <div class="nt-file-zone" [ntDropZone]="editable()" (dropped)="take($event)">
      <!-- A cancelled picker would otherwise reach the (cancel) handler of a dialog around it. -->
      <input
        #native
        ntNative
        type="file"
        class="nt-file-native"
        [attr.name]="name() || null"
        [attr.accept]="accept()"
        [attr.capture]="capture()"
        [attr.multiple]="multiple() ? '' : null"
        [attr.disabled]="field.disabled() ? '' : null"
        [attr.aria-disabled]="field.readonly() || null"
        (change)="onChange(native)"
        (cancel)="$event.stopPropagation()"
      />
      @if (editable()) {
        <span class="nt-file-drop" aria-hidden="true">{{ field.text('fileDrop', { multiple: multiple() }) }}</span>
      }
    </div>
    @if (refusal() && editable()) {
      <button type="button" class="nt-button nt-file-dismiss" (click)="dismiss()">
        {{ field.text('fileDismiss') }}
      </button>
    }
    @if (files().length) {
      <ul [ntChosenFiles]="files()" (removed)="remove($event)"></ul>
    }
  `,
})
export class NtFileInput extends BoundControl<File[]> implements FormValueControl<File[]> {
  /** The chosen files. It is an array with or without `multiple`. */
  readonly value = model<File[]>([]);
  /** The allowed types, as in the native attribute: `.pdf, .tar.gz, image/png, audio/*`. */
  readonly accept = input<string | null>();
  /** Allows several files. Each choice then adds to the list. */
  readonly multiple = input(false, { transform: booleanAttribute });
  /** The largest size of one file, in bytes. */
  readonly maxSize = input(Infinity, { transform: optionalLimit });
  /** The most files that the list may hold, with `multiple`. */
  readonly maxFiles = input(Infinity, { transform: optionalLimit });
  /** Which camera a phone opens in place of its file picker. */
  readonly capture = input<'user' | 'environment' | null>();

  protected readonly files = computed(() => toFiles(this.value()));
  protected readonly editable = computed(() => !this.field.disabled() && !this.field.readonly());
  /** Why files were just refused. It stands until the list is another than the one that it left. */
  protected readonly refusal = linkedSignal<File[], Verdict | null>({
    source: this.files,
    computation: (files, last) => (last?.value && sameFiles(last.value.files, files) ? last.value : null),
  });

  private readonly announce = injectAnnouncer();
  private readonly locale = inject(LOCALE_ID);
  private readonly rules = computed((): FileRules => ({
    accept: acceptEntries(this.accept()).filter(isValidEntry),
    multiple: this.multiple(),
    maxSize: this.maxSize(),
    maxFiles: this.multiple() ? this.maxFiles() : 1,
    locale: this.locale,
  }));

  constructor() {
    super();
    this.field.messages = FILE_ENGLISH;
    reportToSignalForms();
  }

  protected get model(): WritableSignal<File[]> {
    return this.value;
  }

  override reset(): void {
    this.refusal.set(null);
    super.reset();
  }

  protected override ownLimits(): unknown {
    return this.rules();
  }

  protected override validate(value: File[] | null, required: boolean): readonly NtValidationError[] {
    const refused = (this.refusal()?.errors ?? []).map((error) => ({ ...error, immediate: true, unreadable: true }));
    // Reactive Forms holds one error of a kind.
    const standing = judgeList(toFiles(value), this.rules()).filter((a) => !refused.some((b) => a.kind === b.kind));
    return [...refused, ...standing, ...super.validate(value, required)];
  }

  protected override draw(element: HTMLElement): void {
    const files = this.files();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const ignored = acceptEntries(this.accept()).find((entry) => !isValidEntry(entry));
      if (ignored) report(501, element, `"${ignored}" in accept is ignored. Write it like ".pdf" or "image/png".`);
    }
    if (this.field.isServer) return;
    // Native `readonly` does nothing here. A cancelled click keeps the picker shut.
    element.onclick = this.field.readonly() ? (): boolean => false : null;
    if (!this.field.earlyEntries) writeFiles(element as HTMLInputElement, files);
  }

  protected onChange(native: HTMLInputElement): void {
    const files = readFiles(native);
    // Some browsers empty the input when the picker is cancelled. Hydration may tell of one choice twice.
    const news = files.length && !this.field.earlyEntries && !sameFiles(files, this.files());
    if (news && this.editable()) this.take({ files, folders: [] });
    else this.field.redraw();
  }

  protected take(offer: Offer): void {
    const verdict = judgeOffer(this.files(), offer, this.rules());
    const { files, added, errors } = verdict;
    this.refusal.set(errors.length ? verdict : null);
    this.edit(added.length ? files : this.value());
    // The errors are spoken as they are shown, which may be in the words of an `nt-error`.
    const speak = (): void => {
      const speech = [
        ...(added.length ? [this.field.text('fileAdded', naming(added))] : []),
        ...(errors.length ? labelledErrors(this.field) : []),
      ];
      this.announce(speech);
    };
    afterNextRender(speak, { injector: this.field.injector });
  }

  protected remove(file: File): void {
    this.refusal.set(null);
    this.edit(this.files().filter((other) => other !== file));
    this.announce(this.field.text('fileRemoved', { name: file.name }));
  }

  protected dismiss(): void {
    this.focus();
    this.refusal.set(null);
    this.edit(this.value());
  }

  protected onFocusOut(event: FocusEvent): void {
    if (leavesGroup(event)) this.leave();
  }
}

function optionalLimit(value: unknown): number {
  return numberAttribute(value, Infinity);
}

/** A form may start with null or '' where it means no files. */
function toFiles(value: unknown): File[] {
  return Array.isArray(value) ? value : [];
}

import {
  AfterViewChecked,
  Directive,
  ElementRef,
  EventEmitter,
  NgZone,
  Output,
  afterNextRender,
  afterRenderEffect,
  contentChildren,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { NgControl } from '@angular/forms';
import { injectIsServer, isDraft, isReplayed, report } from 'ngx-nametag/helpers';
import { EARLY_ERRORS } from '../field/field-errors';
import { fieldsAround, holdsValue } from '../field/find-fields';
import { FieldScope } from '../field/scope';
import { submitField } from '../wiring/form-events';
import { injectAnnouncer } from './announcer';
import { BlurSpeech } from './blur-speech';
import { GROUPS_AROUND_PROVIDER } from './form-model';
import { FormNotice, isShownInPlace } from './form-notice';
import { FormProblems } from './problems';
import { NtReveal, focusPlace } from './reveal';
import { NtServerErrors } from './server-errors';
import { ProblemSource } from './source';
import { SubmitFlow } from './submit-flow';

/**
 * Gives a form its submit flow: it emits `ntSubmit` when all is valid, and otherwise shows every
 * error and moves focus. It also has errors that appear on blur spoken.
 */
@Directive({
  selector: 'form[ntForm]',
  providers: [FieldScope, FormProblems, GROUPS_AROUND_PROVIDER, { provide: EARLY_ERRORS, useValue: true }],
  host: {
    novalidate: '',
    '(submit)': 'onSubmit($event)',
    '(reset)': 'onReset($event)',
    '(input)': 'flow.withdraw()',
    '(focusin)': 'onFocusIn($event)',
    '(focusout)': 'onFocusMove($event.relatedTarget)',
  },
})
export class NtForm implements AfterViewChecked {
  /** The server's messages, by field path. Each shows on its field until that field is edited. */
  readonly serverErrors = input<NtServerErrors | null>();
  /** Emits once for each submit of a valid form, after any async validators have answered. */
  readonly ntSubmit = output<SubmitEvent>();
  /** Emits before focus goes to a field that is not shown. Open its tab or step, and focus follows. */
  // Not an `output`, which cannot tell whether anyone listens, and so whether a link would lead anywhere.
  @Output() readonly ntReveal: EventEmitter<NtReveal> = inject(FormProblems).revealer.requests;

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly isServer = injectIsServer();
  private readonly problems = inject(FormProblems);
  private readonly announce = injectAnnouncer();
  private readonly speech = new BlurSpeech();
  private readonly notice = new FormNotice(() => !!this.problems.cause());
  private readonly bound = contentChildren<NgControl, ElementRef<HTMLElement>>(NgControl, {
    descendants: true,
    read: ElementRef,
  });
  private isRendered = false;
  private hasNewServerErrors = false;

  protected readonly flow = new SubmitFlow({
    accept: (event) => this.zone.run(() => this.ntSubmit.emit(event)),
    finish: (event) => this.closeDialog(event),
    showProblems: () => this.moveFocus(),
    clear: () => this.clear(),
  });

  constructor() {
    this.problems.declared = this.bound;
    effect(() => {
      const errors = this.serverErrors();
      untracked(() => this.receive(errors));
    });
    afterNextRender(() => {
      this.isRendered = true;
    });
    afterRenderEffect(() => {
      const news = this.speech.news();
      if (!this.flow.isBusy()) untracked(() => this.announce(news));
    });
  }

  ngAfterViewChecked(): void {
    const { problems } = this;
    problems.model.check();
    if (problems.server.isSearching) problems.server.assign(problems.fields.all());
    if (this.hasNewServerErrors) this.flow.watchForReset({ allTouched: false });
    this.hasNewServerErrors = false;
    // The server runs no after-render hook, and its page may have to show the errors of a native post.
    if (this.isServer) problems.collect();
  }

  /** The fields that the event reached on its way here have taken in their text already. */
  protected onSubmit(event: SubmitEvent): void {
    const { fields } = this.problems;
    if (!isReplayed(event)) event.preventDefault();
    for (const field of isReplayed(event) ? fields.all() : fields.outOfReach()) submitField(field, event);
    if (isDraft(event)) {
      // A form directive applies `updateOn: 'submit'` in a listener that may come after this one.
      queueMicrotask(() => this.sendDraft(event));
      return;
    }
    for (const field of fields.all()) field.value?.errors.note({ submittedBy: 'ntForm' });
    this.speech.forget();
    this.flow.start(event);
  }

  protected onReset(event: Event): void {
    if (event.defaultPrevented) return;
    this.problems.model.reset();
    for (const field of this.problems.fields.outOfReach()) field.value?.reset();
    this.clear();
  }

  protected onFocusIn(event: FocusEvent): void {
    // Only the path leads into a shadow root, and a replayed event has none.
    this.onFocusMove(isReplayed(event) ? event.target : event.composedPath()[0]);
  }

  protected onFocusMove(target: EventTarget | null): void {
    const fields = fieldsAround(target as Node | null).filter(holdsValue);
    // Chromium blurs an element that is being removed, which is in the middle of a render.
    untracked(() => this.speech.enter(fields));
  }

  private sendDraft(event: SubmitEvent): void {
    this.ntSubmit.emit(event);
    this.closeDialog(event);
  }

  private closeDialog({ submitter }: SubmitEvent): void {
    const method = submitter?.getAttribute('formmethod') ?? this.form.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog') return;
    this.form.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
  }

  private clear(): void {
    this.flow.reset();
    this.problems.server.replace(null);
    this.problems.cause.set(undefined);
    this.speech.forget();
  }

  private receive(errors: NtServerErrors | null | undefined): void {
    const { server, cause } = this.problems;
    server.replace(errors);
    if (!server.size) return;
    this.hasNewServerErrors = true;
    // Errors that came with the page must not take focus from someone who is already typing.
    if (this.isRendered) this.flow.refuse(cause() ?? 'server');
    else cause.set('server');
  }

  private moveFocus(): void {
    const { summary, sources } = this.problems;
    const failing = sources().filter((source) => source.lines().length);
    if (!failing.length) return;
    if (summary) focusPlace({ element: summary, box: summary, focus: (options) => summary.focus(options) });
    else this.standInForSummary(failing);
    this.speech.forget();
  }

  /** Moves focus to the first problem, and tells of those that no field shows. */
  private standInForSummary(failing: readonly ProblemSource[]): void {
    const { problems } = this;
    const hasMoved = failing.some((source) => problems.reveal(source));
    const unseen = failing.filter((source) => !hasMoved || !isShownInPlace(source, problems.revealer.canAsk));
    const lines = unseen.flatMap((source) => source.lines());
    this.announce(lines);
    this.notice.sources.set(unseen.filter((source) => !hasMoved || source.kind() !== 'foreign'));
    if (lines.length && (typeof ngDevMode === 'undefined' || ngDevMode)) {
      report(108, this.form, `No field shows "${lines[0]}". Add <nt-error-summary /> to this form.`);
    }
  }
}

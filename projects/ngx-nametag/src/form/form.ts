import {
  AfterViewChecked,
  ChangeDetectorRef,
  DestroyRef,
  Directive,
  ElementRef,
  Injector,
  NgZone,
  afterEveryRender,
  afterNextRender,
  effect,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { report } from '../field/diagnostics';
import { isReplayed } from '../field/dom';
import { EARLY_ERRORS } from '../field/field-errors';
import { Field } from '../field/field-registry';
import { PAGE } from '../field/page';
import { injectAnnouncer } from './announcer';
import { BlurSpeech } from './blur-speech';
import { asSpeech } from './field-messages';
import { holdErrorsDuringPress } from './press-hold';
import { FormProblems } from './problems';
import { ResetWatch } from './reset-watch';
import { NtServerErrors } from './server-errors';

/**
 * Gives a form its submit flow: it emits `ntSubmit` when all is valid, and otherwise shows every
 * error and moves focus. It also has errors that appear on blur spoken.
 */
@Directive({
  selector: 'form[ntForm]',
  providers: [FormProblems, { provide: EARLY_ERRORS, useValue: true }],
  host: {
    novalidate: '',
    '(submit)': 'submit($event)',
    '(reset)': '$event.defaultPrevented ? undefined : clear()',
    '(input)': 'attempt = undefined',
    '(focusin)': 'enter($event.target)',
    '(focusout)': 'enter($event.relatedTarget)',
  },
})
export class NtForm implements AfterViewChecked {
  /** The server's messages, by field path. Each shows on its field until that field is edited. */
  readonly serverErrors = input<NtServerErrors | null>();
  /** Emits once for each submit of a valid form, after any async validators have answered. */
  readonly ntSubmit = output<SubmitEvent>();

  /** The submit that awaits its verdict. An edit withdraws it, so that half-typed text is not sent. */
  protected attempt?: SubmitEvent;

  private readonly form: HTMLFormElement = inject(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly zone = inject(NgZone);
  private readonly changeDetector = inject(ChangeDetectorRef);
  private readonly problems = inject(FormProblems);
  private readonly announce = injectAnnouncer();
  private readonly speech = new BlurSpeech();
  private readonly resets = new ResetWatch(this.problems, () => this.changeDetector.markForCheck());
  private readonly isServer = inject(PAGE).isServer;
  private rendered = false;
  private focusDue = false;
  private actionRunning = false;

  constructor() {
    const { problems } = this;
    effect(() => {
      const errors = this.serverErrors();
      untracked(() => this.receive(errors));
    });
    // The action of [formRoot] can end with errors of its own.
    effect(() => {
      const ended = this.actionRunning;
      this.actionRunning = problems.model.submitting();
      if (ended && !this.actionRunning) untracked(() => problems.blocked() && this.fail('submit'));
    });
    if (!this.isServer) holdErrorsDuringPress(() => problems.fields());
    afterEveryRender(() => this.afterRender());
    inject(DestroyRef).onDestroy(() => this.resets.stop());
  }

  ngAfterViewChecked(): void {
    // The server runs no after-render hook, and its page may have to show the errors of a native post.
    if (this.isServer) this.showProblems();
  }

  protected submit(event: SubmitEvent): void {
    if (!isReplayed(event)) event.preventDefault();
    if (event.submitter?.hasAttribute('formnovalidate')) {
      for (const field of this.problems.fields()) field.emit('flush');
      this.emit(event);
      return;
    }
    // The fields have taken in their text already. The verdict waits for the render that follows.
    this.attempt = event;
    this.resets.start();
    this.speech.forget();
    for (const field of this.problems.fields()) {
      if (!field.state || field.state.inNtForm) continue;
      field.state.inNtForm = true;
      if (field.state.raw) field.revise();
    }
  }

  protected clear(): void {
    this.attempt = undefined;
    this.problems.server.replace(null);
    this.problems.cause = undefined;
    this.resets.stop();
    this.speech.forget();
  }

  protected enter(target: EventTarget | null): void {
    const holds = ({ host, element }: Field): boolean => element === target || host.contains(target as Node | null);
    // The last is the innermost: a field is created before those that it reveals.
    this.speech.enter(this.problems.fields().filter(holds).pop());
  }

  private afterRender(): void {
    const { problems, attempt } = this;
    this.rendered = true;
    if (this.resets.happened()) this.clear();
    else if (attempt) {
      if (!problems.model.pending(problems.states())) this.decide(attempt);
    } else {
      const news = this.speech.news();
      if (news.length) this.announce(asSpeech(news));
    }
    this.showProblems();
    if (!this.focusDue) return;
    this.focusDue = false;
    // The summary has yet to render the list.
    afterNextRender(() => this.moveFocus(), { injector: this.injector });
  }

  private showProblems(): void {
    const { problems } = this;
    if (problems.server.size) problems.server.assign(problems.fields());
    problems.refresh();
  }

  private decide(event: SubmitEvent): void {
    this.attempt = undefined;
    this.speech.forget();
    if (this.problems.blocked()) {
      this.problems.model.markAllAsTouched();
      this.fail('submit');
    } else {
      this.zone.run(() => this.emit(event));
    }
  }

  private emit(event: SubmitEvent): void {
    this.ntSubmit.emit(event);
    if (this.form.getAttribute('method') === 'dialog') {
      this.form.closest('dialog')?.close(event.submitter?.getAttribute('value') ?? undefined);
    }
  }

  private receive(errors: NtServerErrors | null | undefined): void {
    const { problems } = this;
    const { server } = problems;
    server.replace(errors);
    if (!server.size) return;
    this.resets.start();
    // Errors that came with the page must not take focus from someone who is already typing.
    if (this.rendered) this.fail(problems.cause ?? 'server');
    else problems.cause = 'server';
  }

  private fail(cause: 'submit' | 'server'): void {
    this.problems.cause = cause;
    this.focusDue = true;
  }

  private moveFocus(): void {
    const { problems } = this;
    const list = problems.list();
    if (!list.length) return;
    if (problems.summary) {
      problems.summary.focus();
    } else {
      problems.revealFirst();
      const unseen = list.filter(({ field }) => !field).map(({ text }) => text);
      if (unseen.length) this.announce(asSpeech(unseen));
      if (unseen.length && (typeof ngDevMode === 'undefined' || ngDevMode)) {
        report(108, this.form, `No field shows "${unseen[0]}". Add <nt-error-summary /> to this form.`);
      }
    }
    this.speech.forget();
  }
}

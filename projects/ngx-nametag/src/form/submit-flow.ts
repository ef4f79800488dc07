import { Injector, afterNextRender, afterRenderEffect, inject, signal, untracked } from '@angular/core';
import { FormProblems } from './problems';
import { ResetWatch, couldBeTouched } from './reset-watch';

/**
 * - `idle`: nothing is under way.
 * - `validating`: a submit waits for the next render, and for any async validators.
 * - `sending`: the action of `[formRoot]` is running. It can end with errors of its own.
 * - `refused`: the problems are being rendered, and focus will move to them.
 */
type State =
  | { readonly name: 'idle' | 'refused' }
  | { readonly name: 'validating'; readonly event: SubmitEvent }
  | { readonly name: 'sending'; readonly event?: SubmitEvent };

const IDLE: State = { name: 'idle' };

/** What the flow has its form do. */
export interface SubmitOutcomes {
  /** All is valid. */
  accept(event: SubmitEvent): void;
  /** And the action of `[formRoot]`, if any, has ended with no error. */
  finish(event: SubmitEvent): void;
  /** The problems are on the page. */
  showProblems(): void;
  /** The model has been reset. */
  clear(): void;
}

/** The states of a form's submit. They change here alone: by a command, or in `advance` after a render. */
export class SubmitFlow {
  private readonly state = signal(IDLE);
  private readonly injector = inject(Injector);
  private readonly problems = inject(FormProblems);
  private readonly resets = new ResetWatch();

  constructor(private readonly outcomes: SubmitOutcomes) {
    afterRenderEffect(() => this.advance());
  }

  /** Whether a submit is waiting for its verdict, or has just been refused. */
  isBusy(): boolean {
    const { name } = this.state();
    return name === 'validating' || name === 'refused';
  }

  start(event: SubmitEvent): void {
    this.watchForReset({ allTouched: true });
    this.state.set({ name: 'validating', event });
  }

  /** An edit withdraws a submit that is waiting, so that half-typed text is not sent. */
  withdraw(): void {
    if (this.state().name === 'validating') this.state.set(IDLE);
  }

  refuse(cause: 'submit' | 'server'): void {
    this.problems.cause.set(cause);
    this.state.set({ name: 'refused' });
  }

  /** An action may reset its own form, and has succeeded all the same. */
  reset(): void {
    this.resets.stop();
    if (this.state().name !== 'sending') this.state.set(IDLE);
  }

  /** @param options.allTouched A submit has just touched them all, though its handler may have reset them since. */
  watchForReset({ allTouched }: { allTouched: boolean }): void {
    const { fields, model } = this.problems;
    const all = fields.all();
    const touched = all.filter((field) => field.isBound() && (allTouched || field.value?.binding().touched()));
    this.resets.start(touched, model.classicRoots(all));
  }

  /** It runs again whenever something that the present state waits for changes. */
  private advance(): void {
    const { model, fields } = this.problems;
    const state = this.state();
    if (this.resets.happened()) {
      untracked(() => this.outcomes.clear());
    } else if (state.name === 'validating') {
      if (!model.pending(fields.all())) untracked(() => this.decide(state.event));
    } else if (state.name === 'sending') {
      if (!model.submitting()) untracked(() => this.finish(state.event));
    } else if (state.name === 'refused') {
      untracked(() => this.present(state));
    } else if (model.submitting()) {
      this.state.set({ name: 'sending' });
    }
  }

  private decide(event: SubmitEvent): void {
    const { problems, outcomes } = this;
    if (problems.blocked()) {
      problems.model.markAllAsTouched();
      this.refuse('submit');
      return;
    }
    this.state.set(IDLE);
    outcomes.accept(event);
    if (problems.model.submitting()) this.state.set({ name: 'sending', event });
    else outcomes.finish(event);
  }

  private finish(event: SubmitEvent | undefined): void {
    this.state.set(IDLE);
    // An action that has emptied its form has not failed.
    if (this.wasTouched() && this.problems.blocked()) this.refuse('submit');
    else if (event) this.outcomes.finish(event);
  }

  private wasTouched(): boolean {
    const bound = this.problems.fields.all().filter(couldBeTouched);
    return !bound.length || bound.some((field) => field.value?.binding().touched());
  }

  /** The problems have been collected after this render, and the summary lists them in the next. */
  private present(refusal: State): void {
    const show = (): void => {
      if (this.state() !== refusal) return;
      this.state.set(IDLE);
      this.outcomes.showProblems();
    };
    afterNextRender(show, { injector: this.injector });
  }
}

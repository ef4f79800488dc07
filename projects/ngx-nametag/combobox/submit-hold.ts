import { Injector, afterNextRender, effect, inject } from '@angular/core';
import { isDraft } from 'ngx-nametag/helpers';

/**
 * Holds back the submit of a form while an input's text cannot be read yet, and makes it again afterwards.
 * It stops the event itself, so that `ngSubmit`, the action of a Signal Form and a native post all wait.
 */
export class SubmitHold {
  private readonly injector = inject(Injector);
  private held?: SubmitEvent;

  /**
   * @param waitingInput The input while a submit has to wait for it, and otherwise null.
   * @param onHold Called for each submit that is held.
   */
  constructor(waitingInput: () => HTMLInputElement | null, onHold: () => void) {
    effect((onCleanup) => {
      const form = waitingInput()?.form;
      if (!form) return;
      const hold = (event: Event): void => {
        if (event.target !== form || isDraft(event as SubmitEvent)) return;
        event.preventDefault();
        event.stopImmediatePropagation();
        this.held = event as SubmitEvent;
        onHold();
      };
      // Half-typed text in another field must not be sent.
      const withdraw = (): void => this.withdraw();
      // The top of the event's path, where it is heard before any directive acts on it.
      const root = form.getRootNode();
      const top = (root as Document).defaultView ?? root;
      top.addEventListener('submit', hold, true);
      form.addEventListener('input', withdraw);
      onCleanup(() => {
        top.removeEventListener('submit', hold, true);
        form.removeEventListener('input', withdraw);
      });
    });
  }

  withdraw(): void {
    this.held = undefined;
  }

  /** Makes the submit that was held, if any, once the page shows what the text came to. */
  release(): void {
    const { held, injector } = this;
    this.held = undefined;
    if (!held) return;
    const form = held.target as HTMLFormElement;
    const button = held.submitter as HTMLButtonElement | null;
    const submit = (): void => form.requestSubmit(button?.form === form ? button : undefined);
    // The listeners of a submit may check views, which they cannot do during a render.
    afterNextRender(() => queueMicrotask(submit), { injector });
  }
}

import { isPlatformServer } from '@angular/common';
import {
  DOCUMENT,
  DestroyRef,
  Injectable,
  NgZone,
  PLATFORM_ID,
  PendingTasks,
  afterEveryRender,
  inject,
  signal,
  untracked,
} from '@angular/core';
import { checkWiring } from './diagnostics';
import type { Field } from './field-registry';

const EVENTS = ['submit', 'reset', 'mousedown', 'mouseup', 'dragend', 'keydown'];

/** Knows every field of the app, and tells them what happens on the page with one set of listeners. */
@Injectable({ providedIn: 'root' })
export class Page {
  readonly isServer = isPlatformServer(inject(PLATFORM_ID));

  private readonly document = inject(DOCUMENT);
  private readonly zone = inject(NgZone);
  private readonly all = new Set<Field>();
  private readonly membership = signal(0);
  private readonly arrivals = new Set<Field>();
  private readonly roots = new WeakSet<Node>();
  private readonly lifetime = new AbortController();
  private readonly tasks = inject(PendingTasks);
  private sweeping = false;
  private held: Field[] = [];

  constructor() {
    afterEveryRender(() => {
      for (const field of this.arrivals) {
        if (!field.host.isConnected) continue;
        this.arrivals.delete(field);
        // Submit and reset do not leave a shadow root.
        this.listen(field.host.getRootNode());
      }
      for (const field of this.all) {
        field.afterRender();
        if (typeof ngDevMode === 'undefined' || ngDevMode) checkWiring(field);
      }
    });
    if (!this.isServer) this.zone.runOutsideAngular(() => this.listen(this.document));
    inject(DestroyRef).onDestroy(() => this.lifetime.abort());
  }

  add(field: Field): void {
    this.all.add(field);
    this.arrivals.add(field);
    this.changed();
  }

  remove(field: Field): void {
    this.all.delete(field);
    this.arrivals.delete(field);
    field.state?.follow();
    this.changed();
  }

  /** The fields that pass a test. A reactive caller runs again as fields come and go. */
  fields(test: (field: Field) => unknown): Field[] {
    this.membership();
    return [...this.all].filter(test);
  }

  /** The fields that hold a value of this form. Options are left to their groups. */
  fieldsOf(form: EventTarget | null): Field[] {
    return this.fields(
      ({ state, group, element }) =>
        state?.status() &&
        !group &&
        ((element as HTMLInputElement | undefined)?.form ?? element?.closest('form')) === form,
    );
  }

  /** The element with an id, as seen from `from`. */
  find(id: string, from?: Node): HTMLElement | null {
    const root = from?.isConnected && !this.isServer ? (from.getRootNode() as Document) : this.document;
    return root.getElementById(id);
  }

  /** The server runs no after-render hooks, so there a field asks for the same look once it is wired. */
  sweepOnServer(): void {
    if (!this.isServer || this.sweeping) return;
    this.sweeping = true;
    const done = this.tasks.add();
    queueMicrotask(() => {
      this.sweeping = false;
      for (const field of this.all) field.afterRender();
      done();
    });
  }

  handleEvent(event: Event): void {
    if (event.type === 'mousedown') this.hold(event as MouseEvent);
    else this.release();
    if (event.type === 'submit' && !(event as SubmitEvent).submitter?.hasAttribute('formnovalidate')) {
      this.zone.run(() => {
        for (const field of this.fieldsOf(event.target)) {
          field.emit('flush');
          field.emit('onSubmit');
          field.state?.submit();
        }
      });
    } else if (event.type === 'reset' && !event.defaultPrevented) {
      const fields = this.fieldsOf(event.target);
      this.zone.run(() => {
        for (const field of fields) {
          field.state?.reset();
          field.emit('onReset');
          field.redraw();
        }
      });
      // The browser empties its inputs after this event, so they are drawn once more after that.
      setTimeout(() => fields.forEach((field) => field.redraw()));
    }
  }

  private listen(root: Node): void {
    if (this.roots.has(root)) return;
    this.roots.add(root);
    // Submit is heard before the app's handler, and reset after the app's chance to cancel it.
    for (const type of EVENTS) {
      root.addEventListener(type, this, { capture: type !== 'reset', signal: this.lifetime.signal });
    }
  }

  /**
   * Pressing a button blurs a field, and an error that came or went then would move the button from
   * under the pointer. So the field keeps what it shows until the press ends.
   */
  private hold(event: MouseEvent): void {
    // A context menu and a select's list both swallow the mouseup.
    if (event.button || (event.target as Element).tagName === 'SELECT') return;
    let focused = this.document.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    this.held = this.fields(({ host, element }) => element === focused || host.contains(focused));
    for (const { errors } of this.held) if (errors) errors.held = errors.shown();
  }

  private release(): void {
    for (const field of this.held.splice(0)) {
      if (field.errors) field.errors.held = undefined;
      field.revise();
    }
  }

  private changed(): void {
    untracked(() => this.membership.update((n) => n + 1));
  }
}

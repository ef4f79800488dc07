import { ChangeDetectorRef, Directive, Type, inject, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

/** A form that the benchmark can create at any size. A subclass supplies the model, an app the template. */
@Directive()
export abstract class Scene<Form> {
  readonly form = signal<Form | null>(null);
  readonly view = inject(ChangeDetectorRef);

  abstract build(size: number): Form;
  abstract touch(form: Form): void;
  abstract firstValue(form: Form): unknown;

  destroy(): void {
    this.form.set(null);
  }
}

/** A task queued from an animation frame runs once that frame's style, layout and paint are done. */
function painted(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  requestAnimationFrame(() => port2.postMessage(null));
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  });
}

/** A trace shows microtasks as script, but not what the runner calls directly. */
const traceable = (): Promise<void> => Promise.resolve();

/** Starts an app and gives the runner its handle, `window.bench`. */
export async function start<Form>(component: Type<Scene<Form>>): Promise<void> {
  const app = await bootstrapApplication(component);
  const scene: Scene<Form> = app.components[0].instance;

  const settle = (): Promise<unknown> => app.whenStable().then(painted);

  async function render(change: () => void): Promise<unknown> {
    await traceable();
    change();
    app.tick();
    return settle();
  }

  const bench = {
    settle,
    create: (size: number) => render(() => scene.form.set(scene.build(size))),
    touch: () =>
      render(() => {
        scene.touch(scene.form()!);
        // An event handler, which is where an app would do this, marks its own view.
        scene.view.markForCheck();
      }),
    /** A submit may finish in later tasks. It is over when the summary has the focus. */
    async submit() {
      await traceable();
      const focused = new Promise((resolve, reject) => {
        document.addEventListener('focusin', resolve, { once: true });
        setTimeout(() => reject(new Error('submitting did not move the focus')), 60_000);
      });
      document.querySelector<HTMLElement>('button[type=submit]')!.click();
      await focused;
      await settle();
    },
    destroy: () => render(() => scene.destroy()),
    firstValue: () => scene.firstValue(scene.form()!),
  };
  Object.assign(window, { bench });
}

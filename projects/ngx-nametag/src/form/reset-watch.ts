import { FormState } from '../form-state/form-state';
import { FormProblems } from './problems';

/**
 * Notices a reset of the model. Signal Forms has no event for one, and `emitEvent: false` hides
 * that of Reactive Forms, so it also looks for fields that were touched and no longer are.
 */
export class ResetWatch {
  private touched: FormState[] = [];
  private heard = false;
  private unwatch?: () => void;

  /** @param onEvent Called on each event of the model, so that a render follows it. */
  constructor(
    private readonly problems: FormProblems,
    private readonly onEvent: () => void,
  ) {}

  start(): void {
    this.stop();
    const states = this.problems.states();
    // What the fields last saw, since a submit handler may have reset the model already.
    this.touched = states.filter((state) => state.touched);
    this.unwatch = this.problems.model.watch(states, (reset) => {
      this.heard ||= reset;
      this.onEvent();
    });
  }

  stop(): void {
    this.unwatch?.();
    this.unwatch = undefined;
    this.heard = false;
    this.touched = [];
  }

  /** Whether the whole form was reset since the last call. One field's reset ends only its own server errors. */
  happened(): boolean {
    if (!this.unwatch) return false;
    const before = new Set(this.touched);
    const fields = this.problems.fields();
    const reset = fields.filter(
      // Signal Forms also reports a disabled or read-only field as untouched.
      (field) => before.has(field.state!) && !field.state?.touched && !field.disabled() && !field.readonly(),
    );
    for (const field of reset) field.errors?.server?.dismiss();
    this.touched = fields.flatMap(({ state }) => (state?.directive && state.touched ? state : []));
    return this.heard || (reset.length > 0 && !this.touched.length);
  }
}

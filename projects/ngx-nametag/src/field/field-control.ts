import { NtValidationError } from '../binding/validation-error';

type Text = string | null | undefined;

/** What a field asks of its control. Every member is reactive. */
export interface FieldControl {
  readonly inputId?: Text;
  readonly ariaDescribedby?: Text;
  readonly ariaLabelledby?: Text;
  readonly ariaLabel?: Text;
  readonly label?: Text;
  readonly errorMessage?: Text;
  name?(): Text;
  /** What the control's own input or attribute says, whatever its model or its group does. */
  disabled?(): boolean;
  readonly?(): boolean;
  focus(options?: FocusOptions): void;
}

/** Adds what only the control knows to an error, such as how it writes a limit. */
export type Explain = (error: NtValidationError) => NtValidationError;

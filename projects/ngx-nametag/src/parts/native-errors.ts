import { NONE } from 'ngx-nametag/helpers';
import { Errors, NtValidationError } from '../binding/validation-error';

const UNREADABLE: Errors = [{ kind: 'parse' }];

/** A half-typed native time, date or number reports an empty value. */
export function unreadableErrors(element: HTMLElement): Errors {
  return (element as HTMLInputElement).validity?.badInput ? UNREADABLE : NONE;
}

/** What the browser's own validation finds in an element, apart from a missing value, as errors that we have words for. */
export function constraintErrors(element: HTMLElement): Errors {
  const input = element as HTMLInputElement;
  const { validity, minLength, maxLength } = input;
  if (!validity || validity.valid) return NONE;
  const errors: (NtValidationError | false)[] = [
    validity.typeMismatch && { kind: input.type },
    validity.patternMismatch && { kind: 'pattern' },
    validity.tooShort && { kind: 'minLength', minLength, requiredLength: minLength },
    validity.tooLong && { kind: 'maxLength', maxLength, requiredLength: maxLength },
    validity.rangeUnderflow && limitError(input, 'min'),
    validity.rangeOverflow && limitError(input, 'max'),
    validity.stepMismatch && (isNumeric(input) ? { kind: 'step', step: +input.step || 1 } : { kind: 'parse' }),
    validity.customError && { kind: 'custom', message: input.validationMessage },
  ];
  return errors.filter((error) => !!error);
}

function isNumeric({ type }: HTMLInputElement): boolean {
  return type === 'number' || type === 'range';
}

function limitError(input: HTMLInputElement, side: 'min' | 'max'): NtValidationError {
  const limit = input[side];
  if (isNumeric(input)) return { kind: side, [side]: +limit };
  const kind = `${side}Date`;
  return input.type === 'date' ? { kind, [kind]: new Date(limit) } : { kind, limitText: limit.replace('T', ' ') };
}

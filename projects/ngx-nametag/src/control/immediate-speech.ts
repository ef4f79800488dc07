import { Field } from '../field/field-registry';
import { injectAnnouncer } from '../form/announcer';
import { asSpeech, labelledErrors } from '../form/field-messages';

/** Speaks an error that shows at once, when an edit brings it on. Call it in the control's constructor. */
export function speakImmediateErrors(field: Field): void {
  const announce = injectAnnouncer();
  let last: string | undefined;
  field.listen({
    onRender: () => {
      const kind = field.errors?.shown().find((error) => error.immediate)?.kind;
      const errors = kind && kind !== last && field.state?.dirty ? labelledErrors(field) : [];
      if (errors.length) announce(asSpeech(errors));
      last = kind;
    },
  });
}

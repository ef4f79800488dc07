import { report } from 'ngx-nametag/helpers';
import { Field } from 'ngx-nametag/internal';

/** The `required` of Signal Forms takes `false` for no answer, and no control can overrule a schema. It is reactive. */
export function reportRefusedNo(field: Field): void {
  const binding = field.value?.binding();
  if (binding?.value() !== false || !binding.errors().some(({ kind }) => kind === 'required')) return;
  // Under Reactive Forms this error is that of `requiredTrue`, which means it.
  if (!binding.models().some((model) => typeof model === 'function' || 'fieldTree' in model)) return;
  report(
    109,
    field.host,
    'Signal Forms counts false as no answer, so the radio with that value can never meet required(). ' +
      'Write required(path, { when: ({ value }) => value() !== false }), or give the radios other values.',
  );
}

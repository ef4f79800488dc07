import { Provider } from '@angular/core';
import { screen } from '@testing-library/dom';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { assertWiring } from '../testing/wiring/assert-wiring';
import { BINDINGS, Binding } from './bindings';
import type { ControlCase } from './control-case';
import { change, mount } from './mount';
import { ACCESSOR, FIELD, INNER_CONTROL, VALUE_CONTROL, Wrapped, Wrapper } from './wrappers';

const PARTS = '<label ntLabel>Answer</label><nt-hint>Take your time</nt-hint>';
/** A group puts its hints above its options, and has to be told which of a wrapper's content they are. */
const CALLERS_PARTS = '<ng-content select="nt-hint, nt-error" ngProjectAs="nt-hint" /><ng-content />';

/** The ways of binding that go through a forms directive. */
export const FORM_BINDINGS = BINDINGS.filter(({ name }) => name !== 'two-way binding');

export const bindingNamed = (wanted: string) => BINDINGS.find(({ name }) => name === wanted)!;

/** The lines of the summary. Asking by role would take most of these tests' time. */
export const summaryLines = () =>
  [...document.querySelectorAll('nt-error-summary li')].map((li) => li.textContent.trim());

/** Renders a form whose one field is a wrapper around `control`. */
export function mountWrapped(
  control: Wrapped,
  wrapper: Wrapper,
  binding: Binding,
  { initial, parts = PARTS, providers }: { initial: unknown; parts?: string; providers?: Provider[] },
) {
  const { takesParts } = wrapper;
  return mount(
    `<form ntForm ${binding.form} (ntSubmit)="submitted(get())">
      <nt-error-summary />
      <app-answer ${binding.control('value')}>${takesParts ? parts : ''}</app-answer>
      <button>Send</button><button type="reset">Clear</button>
    </form>`,
    {
      imports: [wrapper.create(control, takesParts ? CALLERS_PARTS : parts), NtErrorSummary],
      members: () => binding.create(initial),
      providers,
    },
  );
}

/** One walk through a form, in which a wrapped control has to do all that a bound one does. */
export function itWorksWrapped(control: ControlCase, wrapper: Wrapper, binding: Binding) {
  it(`works in ${wrapper.name}, under ${binding.name}`, async () => {
    const { host, user, root } = await mountWrapped(control, wrapper, binding, { initial: control.empty });
    const input = control.input();
    const named = control.named?.() ?? input;
    expect(named).toHaveAccessibleName('Answer');
    expect(root.querySelector('[aria-required="true"]')).not.toBeNull();
    expect(root.querySelector('.nt-field[data-required]')).not.toBeNull();
    expect(control.stated?.() ?? input).not.toHaveAttribute('aria-invalid');

    await change(() => input.focus());
    await user.click(document.body);
    expect(control.stated?.() ?? input).toHaveAttribute('aria-invalid', 'true');
    expect(input).toHaveAccessibleDescription(/Take your time.*Error: This field is required/);
    expect(root.textContent.match(/This field is required/g)).toHaveLength(1);

    await user.click(screen.getByText('Send'));
    expect(host.submitted).not.toHaveBeenCalled();
    expect(summaryLines()).toEqual(['Answer: This field is required']);
    assertWiring(root);
    await user.click(root.querySelector('nt-error-summary a')!);
    expect(input).toHaveFocus();

    await control.fill(user);
    await user.click(screen.getByText('Send'));
    expect(host.submitted.mock.calls).toEqual([[control.filled]]);
    expect(control.stated?.() ?? input).not.toHaveAttribute('aria-invalid');

    await user.click(screen.getByText('Clear'));
    expect(host.get() ?? control.empty).toEqual(control.empty);
    expect(control.read()).toEqual(control.empty);
    expect(control.stated?.() ?? input).not.toHaveAttribute('aria-invalid');

    await change(() => host.disable(true));
    if (control.grid) expect(control.grid()).toHaveAttribute('aria-disabled', 'true');
    else expect(input).toBeDisabled();
  });
}

/** Each control takes a few pairs of wrapper and binding. wrappers.shared.spec.ts takes one control through them all. */
export function describeWrappers(control: ControlCase) {
  describe(control.name, () => {
    itWorksWrapped(control, VALUE_CONTROL, bindingNamed('formControlName'));
    itWorksWrapped(control, ACCESSOR, bindingNamed('ngModel'));
    itWorksWrapped(control, INNER_CONTROL, bindingNamed('[formControl]'));
    itWorksWrapped(control, FIELD, bindingNamed('Signal Forms'));
  });
}

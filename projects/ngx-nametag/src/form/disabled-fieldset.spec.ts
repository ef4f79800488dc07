import { signal } from '@angular/core';
import { screen } from '@testing-library/dom';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { BINDINGS } from '../../test-support/bindings';
import { CONTROLS } from '../../test-support/controls';
import { change, mount } from '../../test-support/mount';

describe.each(BINDINGS)('in a disabled fieldset, with $name', (binding) => {
  const controls = CONTROLS.filter((control) => !control.isNative || binding.name !== 'two-way binding');

  it.each(controls)(
    'a required $name is disabled and stops no submit, until the fieldset is enabled',
    async (control) => {
      const { root, host, user } = await mount(
        `<form ntForm ${binding.form} (ntSubmit)="submitted()">
        <nt-error-summary />
        <fieldset [disabled]="locked()">
          <fieldset>${control.template(binding.control(control.model ?? 'value'))}</fieldset>
        </fieldset>
        <button>Send</button>
      </form>`,
        {
          imports: [...control.imports, NtErrorSummary],
          members: () => ({ ...binding.create(control.empty), locked: signal(true) }),
        },
      );
      const field = root.querySelector('.nt-field')!;
      expect(field).toHaveAttribute('data-disabled');
      await user.click(screen.getByText('Send'));
      expect(host.submitted).toHaveBeenCalledTimes(1);
      expect(root.querySelector('[aria-invalid]')).toBeNull();

      await change(() => host.locked.set(false));
      expect(field).not.toHaveAttribute('data-disabled');
      await user.click(screen.getByText('Send'));
      expect(host.submitted).toHaveBeenCalledTimes(1);
      expect(screen.getByRole('link')).toHaveTextContent('Answer: This field is required');

      await change(() => host.locked.set(true));
      expect(root.querySelector('[aria-invalid]')).toBeNull();
      expect(screen.queryByRole('link')).toBeNull();
    },
  );
});

it("leaves a control in the fieldset's legend enabled, as HTML does", async () => {
  const [text] = CONTROLS;
  const { root, host, user } = await mount(
    `<form ntForm (ntSubmit)="sent()">
      <fieldset disabled><legend>${text.template('required')}</legend></fieldset><button>Send</button>
    </form>`,
    { imports: text.imports, members: () => ({ sent: jest.fn() }) },
  );
  await user.click(screen.getByText('Send'));
  expect(host.sent).not.toHaveBeenCalled();
  expect(root.querySelector('.nt-field')).not.toHaveAttribute('data-disabled');
});

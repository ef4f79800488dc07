import { screen, within } from '@testing-library/dom';
import { provideNtMessages } from 'ngx-nametag';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { assertWiring } from '../testing/wiring/assert-wiring';
import { BINDINGS, Binding } from './bindings';
import type { ControlCase } from './control-case';
import { change, mount } from './mount';
import { describeNativeAttributes } from './native-attributes-suite';
import { describeWrappers } from './wrapper-suite';

export type { ControlCase };

const PARTS = '<label ntLabel>Answer</label><nt-hint>Take your time</nt-hint>';

const textbox = () => screen.getByRole<HTMLInputElement>('textbox');

/** What the controls with one text box have in common. */
export const TEXT_CASE: Omit<ControlCase, 'name' | 'imports' | 'template'> = {
  model: 'value',
  empty: '',
  filled: 'Ada',
  fill: (user) => user.type(textbox(), 'Ada'),
  read: () => textbox().value,
  input: textbox,
  posted: [['answer', 'Ada']],
};

/** Runs a ready-made control against every way of binding, and through the inputs that all of them have. */
export function describeControl(control: ControlCase) {
  describeOwnControl(control);
  describeWrappers(control);
  describeNativeAttributes(control);
}

/** The part of the suite that an app's own control can pass. */
export function describeOwnControl(control: ControlCase) {
  describeBindings(control, [...BINDINGS, ...(control.bindings ?? [])]);
  describeInputs(control);
}

export function describeBindings(control: ControlCase, bindings: Binding[]) {
  const named = control.named ?? control.input;
  const stated = control.stated ?? control.input;

  describe.each(bindings)(`${control.name} with $name`, (binding) => {
    const start = (initial = control.empty, options: Parameters<typeof mount>[1] = {}, parts = PARTS) =>
      mount(
        `<form ntForm ${binding.form} (ntSubmit)="submitted(get())">
          <nt-error-summary />
          ${control.template(binding.control(control.model), parts)}
          <button>Send</button><button type="reset">Clear</button>
        </form>`,
        { ...options, imports: [...control.imports, NtErrorSummary], members: () => binding.create(initial) },
      );
    const button = (name: string) => screen.getByRole('button', { name });

    it('starts named, described and required, with no error', async () => {
      const { root } = await start();
      expect(named()).toHaveAccessibleName('Answer');
      expect(control.input()).toHaveAccessibleDescription(/Take your time/);
      expect(stated().closest('[role="radiogroup"]') ?? stated()).toHaveAttribute('aria-required', 'true');
      expect(root.querySelector('[type="radio"][aria-required]')).toBeNull();
      expect(stated()).not.toHaveAttribute('aria-invalid');
      expect(control.input()).not.toHaveAttribute('required');
      expect(root.querySelector('.nt-field')).toHaveAttribute('data-required');
      assertWiring(root);
    });

    it('gives the model what is entered, when declared in an NgModule too', async () => {
      const { host, user } = await start(control.empty, { ngModule: true });
      await control.fill(user);
      await user.click(document.body);
      expect(host.get()).toEqual(control.filled);
      expect(control.read()).toEqual(control.filled);
    });

    it('shows what the model holds, at first and after a change', async () => {
      const { host } = await start(control.filled);
      expect(control.read()).toEqual(control.filled);
      await change(() => host.set(control.empty));
      expect(control.read()).toEqual(control.empty);
    });

    it('shows the error after the hint once it is left empty, until it is filled', async () => {
      const { user, root } = await start(control.empty, { providers: [provideNtMessages({ required: 'Say' })] });
      await change(() => control.input().focus());
      await user.click(document.body);
      expect(control.input()).toHaveAccessibleDescription(/Take your time.*Error: Say/);
      expect(stated()).toHaveAttribute('aria-invalid', 'true');
      expect(root.querySelector('.nt-field')).toHaveAttribute('data-invalid');
      assertWiring(root);
      await control.fill(user);
      await user.click(document.body);
      expect(control.input()).not.toHaveAccessibleDescription(/Error/);
      expect(stated()).not.toHaveAttribute('aria-invalid');
    });

    it('follows disabling and enabling', async () => {
      const { host, root } = await start();
      await change(() => host.disable(true));
      for (const input of root.querySelectorAll('.nt-field :is(input, textarea, select)')) expect(input).toBeDisabled();
      expect(root.querySelector('.nt-field')).toHaveAttribute('data-disabled');
      await change(() => host.disable(false));
      expect(control.input()).toBeEnabled();
    });

    it('stops a submit while empty, and is reached from the summary', async () => {
      const parts = `${PARTS}<nt-error kind="required">Give an answer</nt-error>`;
      const { host, user } = await start(control.empty, {}, parts);
      await user.click(button('Send'));
      const summary = screen.getByRole('group', { name: 'There is a problem' });
      expect(summary).toHaveFocus();
      expect(host.submitted).not.toHaveBeenCalled();
      await user.click(within(summary).getByRole('link', { name: 'Answer: Give an answer' }));
      expect(control.input()).toHaveFocus();
      await control.fill(user);
      await user.click(button('Send'));
      expect(host.submitted.mock.calls).toEqual([[control.filled]]);
      expect(summary).not.toBeVisible();
    });

    it('is emptied by a native reset, and shows no error', async () => {
      const { host, user } = await start();
      await user.click(button('Send'));
      await control.fill(user);
      await user.click(button('Clear'));
      // `ngModel` resets to null.
      expect(host.get() ?? control.empty).toEqual(control.empty);
      expect(control.read()).toEqual(control.empty);
      expect(stated()).not.toHaveAttribute('aria-invalid');
      expect(screen.queryByRole('link')).toBeNull();
    });

    it('agrees with the model after a native reset of a form that began filled', async () => {
      const { host, user } = await start(control.filled);
      await user.click(button('Clear'));
      expect(control.read()).toEqual(host.get() ?? control.empty);
    });

    if (!/required/.test(binding.control(control.model))) {
      it('drops its error and the summary when the model is reset', async () => {
        const { host, user } = await start();
        await user.click(button('Send'));
        await change(() => host.reset?.());
        expect(stated()).not.toHaveAttribute('aria-invalid');
        expect(screen.queryByRole('link')).toBeNull();
      });
    }
  });
}

function describeInputs(control: ControlCase) {
  const named = control.named ?? control.input;
  const stated = control.stated ?? control.input;

  describe(`${control.name} by its inputs`, () => {
    const start = (attributes: string, value = control.empty) =>
      mount(
        `<form ngNoForm>${control.template(`#control [${control.model}]="value" ${attributes}`, '')}</form>
        <p id="extra">Elsewhere</p><button (click)="control.focus()">Go</button>`,
        {
          imports: control.imports,
          members: () => ({ value }),
        },
      );

    it('takes its label, hint and error as text', async () => {
      const { root } = await start('label="Answer" hint="<b>Hint</b>" errorMessage="Wrong"');
      expect(named()).toHaveAccessibleName('Answer');
      expect(control.input()).toHaveAccessibleDescription(/<b>Hint<\/b>.*Error: Wrong/);
      expect(stated()).toHaveAttribute('aria-invalid', 'true');
      assertWiring(root);
    });

    it("takes the author's id and ARIA", async () => {
      const { root } = await start('aria-label="Answer" inputId="mine" aria-describedby="extra"');
      expect(named()).toHaveAccessibleName('Answer');
      expect(named()).toHaveAccessibleDescription(/^Elsewhere/);
      expect(named().id).toBe('mine');
      expect(root.querySelectorAll('[aria-label="Answer"]')).toHaveLength(1);
    });

    it('takes focus when asked', async () => {
      const { user } = await start('label="Answer"');
      await user.click(screen.getByRole('button', { name: 'Go' }));
      expect(control.input()).toHaveFocus();
    });

    it('stays focusable but unchanged while read-only', async () => {
      const { user, root } = await start('label="Answer" readonly');
      await control.fill(user);
      expect(control.read()).toEqual(control.empty);
      expect(control.input()).toBeEnabled();
      expect(root.querySelector('.nt-field')).toHaveAttribute('data-readonly');
    });

    it('is posted by a native form under its name', async () => {
      const { root } = await start('label="Answer" name="answer"', control.filled);
      expect([...new FormData(root.querySelector('form')!)]).toEqual(control.posted);
    });
  });
}

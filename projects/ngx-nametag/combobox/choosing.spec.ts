import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { form, required } from '@angular/forms/signals';
import { screen, within } from '@testing-library/dom';
import { button, chips, input, listed, mountCombobox, option } from '../test-support/combobox';
import { change, mount } from '../test-support/mount';
import { NtCombobox } from './public-api';

const COUNTRIES = [
  { id: 1, name: 'Somalia', region: 'Africa' },
  { id: 2, name: 'Malta', region: 'Europe' },
  { id: 3, name: 'Mali', region: 'Africa' },
  { id: 4, name: 'Malawi', region: 'Africa', closed: true },
  { id: 5, name: 'United Kingdom', region: 'Europe', also: ['UK', 'Britain'] },
];
const IDS = 'valueWith="id" displayWith="name" disabledWith="closed"';

const start = (attributes = '', value: unknown = null, more = {}) =>
  mountCombobox(`${IDS} ${attributes}`, { options: [...COUNTRIES], value, ...more });

describe('a search', () => {
  it('lists the best match first, and marks the text', async () => {
    const { user } = await start();
    await user.type(input(), 'mali');
    expect(listed()).toEqual(['Mali', 'Somalia']);
    expect(within(option('Somalia')).getByText('mali').tagName).toBe('MARK');
  });

  it('shows markup in a name as text', async () => {
    const { user } = await mountCombobox('', { options: ['<b>Bold</b>'] });
    await user.type(input(), 'bo');
    expect(option('<b>Bold</b>').querySelector('b')).toBeNull();
  });

  it('keeps each group together, and puts the one with the best match first', async () => {
    const { user } = await start('groupWith="region"');
    await user.type(input(), 'mal');
    expect(listed()).toEqual(['Malta', 'Mali', 'Malawi', 'Somalia']);
    expect(within(screen.getByRole('group', { name: 'Africa' })).getAllByRole('option')).toHaveLength(3);
  });

  it('finds an option by a keyword', async () => {
    const { user, control } = await start('keywordsWith="also"');
    await user.type(input(), 'uk{Tab}');
    expect([control.value, input().value]).toEqual([5, 'United Kingdom']);
  });

  it('finds an option that was pushed after the last search', async () => {
    const { user, host } = await start();
    await user.type(input(), 'ma');
    host.options().push({ id: 6, name: 'Madagascar' });
    await user.keyboard('d');
    expect(listed()).toEqual(['Madagascar']);
  });

  it('gives a template the option and its marked text', async () => {
    const content = `<ng-template ntOption let-country let-parts="parts">{{ country.region }}: {{ parts[0].text }}</ng-template>`;
    const { user } = await start('', null, { content });
    await user.type(input(), 'malt');
    await user.click(option('Europe: Malt'));
    expect(input()).toHaveValue('Malta');
  });
});

describe('the form', () => {
  it.each(['{Tab}', 'x{Escape}{Tab}', '{Backspace}a{Tab}', '{Enter}{Tab}'])('is pristine after %s', async (keys) => {
    const { user, control } = await start('', 2);
    const changes = jest.fn();
    control.valueChanges.subscribe(changes);
    await user.type(input(), keys);
    expect([control.value, input().value, control.dirty, control.touched]).toEqual([2, 'Malta', false, true]);
    expect(changes).not.toHaveBeenCalled();
  });

  it('ends the text with a write of an equal value', async () => {
    const { user, control } = await start();
    await user.type(input(), 'x{Tab}');
    await change(() => control.setValue(null));
    expect([input().value, control.valid]).toEqual(['', true]);
  });
});

describe('Escape', () => {
  it.each(['x', '{Control>}a{/Control}{Backspace}', 'x{Tab}{Shift>}{Tab}{/Shift}'])(
    'brings the choice back after %s',
    async (keys) => {
      const { user, control, host } = await start('', 2);
      await user.type(input(), keys);
      await user.keyboard('{Escape}{Tab}');
      expect([control.value, input().value, control.valid]).toEqual([2, 'Malta', true]);
      expect(host.submitted).not.toHaveBeenCalled();
    },
  );
});

describe('Enter', () => {
  it.each([
    ['', 'som', 1],
    ['', 'mal', null],
    ['', 'mali', 3],
    ['multiple', 'som', [1]],
    ['freeText', 'som', 'som'],
  ])('with "%s" takes %s as %j', async (attributes, text, expected) => {
    const { user, control, host } = await start(attributes);
    await user.type(input(), `${text}{Enter}`);
    expect(control.value).toEqual(expected);
    expect(host.submitted).not.toHaveBeenCalled();
  });
});

describe.each(['', 'multiple', 'freeText', 'multiple freeText'])('a disabled option, with "%s"', (attributes) => {
  it.each(['malaw{ArrowDown}{Enter}', 'malawi{ArrowDown}{Tab}', 'malaw{Enter}', 'Malawi{Enter}', 'Malawi,'])(
    'is not chosen by %s',
    async (keys) => {
      const { user, control } = await start(attributes);
      await user.type(input(), keys);
      expect([control.value].flat()).not.toContain(4);
    },
  );

  it('is not chosen by a click, and its name is refused', async () => {
    const { user, control } = await start(attributes);
    await user.type(input(), 'Malawi');
    expect(option('Malawi')).toHaveAttribute('aria-disabled', 'true');
    await user.click(option('Malawi'));
    await user.tab();
    expect(control.value).toBeNull();
    expect(input()).toHaveAccessibleDescription(/Malawi cannot be chosen/);
  });
});

describe('several choices', () => {
  it('are all the enabled matches at one press, and none at the next', async () => {
    const { user, control, spoken } = await start('multiple', [5]);
    await user.type(input(), 'mal');
    await user.click(button(/^Select all/));
    expect([control.value, input().value]).toEqual([[5, 2, 3, 1], '']);
    await user.keyboard('mali');
    await user.click(button(/^Deselect all/));
    expect(control.value).toEqual([5, 2]);
    expect(spoken()).toEqual(expect.arrayContaining(['3 added', '2 removed']));
  });

  it('are chosen by Ctrl+A once it has no more text to select', async () => {
    const { user, control } = await start('multiple', []);
    await user.type(input(), 'mali{Control>}a{/Control}');
    expect(control.value).toEqual([]);
    await user.keyboard('{Control>}a{/Control}');
    expect(control.value).toEqual([3, 1]);
  });

  it("keep their names when a server's search replaces the list", async () => {
    const { user, host, control } = await start('multiple filter="false"', [1, 9]);
    await user.click(input());
    await user.click(option('Mali'));
    await change(() => host.options.set([]));
    expect(chips()).toEqual(['Somalia', 'Unknown option (9)', 'Mali']);
    await user.click(button('Remove Somalia'));
    expect(control.value).toEqual([9, 3]);
  });
});

describe('clearing', () => {
  it.each([
    ['', 2, null],
    ['multiple', [1, 2], []],
  ])('with "%s" empties the model and the text, and leaves focus in the input', async (attributes, value, empty) => {
    const { user, control } = await start(`clearable ${attributes}`, value);
    await user.type(input(), 'x');
    await user.click(button('Clear Pick'));
    expect([control.value, input().value]).toEqual([empty, '']);
    expect(input()).toHaveFocus();
    expect(screen.queryByRole('button', { name: 'Clear Pick' })).toBeNull();
  });

  it('takes a Backspace for a value that has no name', async () => {
    const { user, control } = await start('', 9);
    await user.type(input(), '{Backspace}');
    expect([control.value, input().placeholder]).toEqual([null, '']);
  });
});

describe('while options load', () => {
  const ROME = { id: 7, name: 'Rome' };
  const arrive = (host, options = [ROME]) => change(() => [host.options.set(options), host.loading.set(false)]);

  async function submitEarly(more = {}) {
    const page = await start('filter="false" required', null, more);
    await page.user.type(input(), 'rome');
    await change(() => page.host.loading.set(true));
    await page.user.click(button('Send'));
    return page;
  }

  it.each([undefined, 'blur', 'submit'])('a submit waits, chooses and submits (updateOn %s)', async (updateOn) => {
    const { host } = await submitEarly({ updateOn });
    expect(host.submitted).not.toHaveBeenCalled();
    expect(input()).not.toHaveAttribute('aria-invalid');
    await arrive(host);
    expect(host.submitted.mock.calls).toEqual([[7]]);
    expect(input()).toHaveValue('Rome');
  });

  it('a submit fails once the name proves unknown', async () => {
    const { host } = await submitEarly();
    await arrive(host, []);
    expect(host.submitted).not.toHaveBeenCalled();
    expect(input()).toHaveAccessibleDescription(/Choose an option from the list/);
    expect(input()).toHaveFocus();
  });

  it.each([
    ['an edit', ({ user }) => user.type(input(), '{Backspace}e{Tab}')],
    ['a new value', ({ control }) => change(() => control.setValue(1))],
  ])('a submit is withdrawn by %s', async (_, act) => {
    const page = await submitEarly();
    await act(page);
    await arrive(page.host);
    expect(page.host.submitted).not.toHaveBeenCalled();
  });

  it.each([
    ['[formRoot]="tree"', '[formField]="tree.city"'],
    ['[formGroup]="group" (ngSubmit)="sent(group.value)"', 'formControlName="city"'],
  ])('a submit waits without ntForm: %s', async (onForm, onControl) => {
    const sent = jest.fn();
    const action = async (tree) => void sent(tree().value());
    const { user, host } = await mount(
      `<form ${onForm}>
        <nt-combobox label="City" ${onControl} [options]="options()" [loading]="loading()" ${IDS} /><button>Send</button>
      </form>`,
      {
        imports: [NtCombobox],
        members: () => ({
          tree: form(signal({ city: null }), (path) => required(path.city), { submission: { action } }),
          group: new FormGroup({ city: new FormControl(null) }),
          options: signal([]),
          loading: signal(true),
          sent,
        }),
      },
    );
    await user.type(input(), 'rome');
    await user.click(button('Send'));
    await arrive(host);
    expect(sent.mock.calls).toEqual([[{ city: 7 }]]);
  });

  it('Enter waits too, and takes no match of the search before', async () => {
    const { user, host, control } = await start('filter="false"');
    await change(() => [host.options.set([COUNTRIES[0]]), host.loading.set(true)]);
    await user.type(input(), 'ro{Enter}');
    expect(control.value).toBeNull();
    await arrive(host);
    expect([control.value, input().value]).toEqual([7, 'Rome']);
  });
});

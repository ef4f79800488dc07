import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { fireEvent, screen, waitFor } from '@testing-library/dom';
import { change, mount } from '../test-support/mount';
import { assertWiring } from '../testing/wiring/assert-wiring';
import { NtCombobox } from './public-api';

const city = (name: string) => ({ id: name.toLowerCase(), name });
const [OSLO, OSAKA, LIMA] = ['Oslo', 'Osaka', 'Lima'].map(city);
type City = typeof OSLO;

const input = () => screen.getByRole<HTMLInputElement>('combobox');
const option = (name: string) => screen.getByRole('option', { name });
const listed = () => screen.queryAllByRole('option').map((each) => each.textContent);
const NO_MATCH = 'Error: Choose an option from the list, or delete what you typed';

async function start(attributes = '', value: City | City[] | null = null, updateOn?: 'blur' | 'submit') {
  const announce = jest.fn();
  const control = new FormControl(value, { updateOn });
  const mounted = await mount(
    `<form ntForm [formGroup]="group" (ntSubmit)="submitted(group.value.city)">
      <nt-combobox label="City" formControlName="city" [options]="options()" [loading]="loading()" [displayWith]="display"
        [compareWith]="same" (searchChange)="searches.push($event)" ${attributes} />
      <button>Send</button>
    </form>`,
    {
      imports: [NtCombobox],
      providers: [{ provide: LiveAnnouncer, useValue: { announce } }],
      members: () => ({
        group: new FormGroup({ city: control }),
        options: signal([OSLO, OSAKA, LIMA]),
        loading: signal(false),
        display: ({ name }: City) => name,
        post: ({ id }: City) => id,
        same: (a: City, b: City) => a.id === b.id,
        searches: [] as string[],
        submitted: jest.fn(),
      }),
    },
  );
  return { ...mounted, control, spoken: () => announce.mock.calls.map(([message]) => message) };
}

describe('nt-combobox', () => {
  it('shows an equal copy as chosen, and opens at it with every option', async () => {
    const { user } = await start('', city('Osaka'));
    expect(input()).toHaveValue('Osaka');
    await user.click(input());
    expect(listed()).toEqual(['Oslo', 'Osaka', 'Lima']);
    expect(screen.getByRole('option', { selected: true })).toBe(option('Osaka'));
    expect(input()).toHaveAttribute('aria-activedescendant', option('Osaka').id);
  });

  it('keeps the choice during a search, and drops it when the text is deleted', async () => {
    const { user, control } = await start('', OSLO);
    await user.type(input(), '{Backspace}');
    expect(control.value).toBe(OSLO);
    await user.clear(input());
    expect(control.value).toBeNull();
  });

  it('keeps a choice that has left the options, even when its text is typed again', async () => {
    const { user, control, host } = await start('', OSLO);
    await change(() => host.options.set([LIMA]));
    await user.type(input(), '{Backspace}o{Tab}');
    expect(control.value).toBe(OSLO);
    expect(control.valid).toBe(true);
  });

  it('keeps free text as an error until the app sets a value', async () => {
    const { user, control } = await start('', OSLO);
    await user.type(input(), 'x{Tab}');
    expect(input()).toHaveValue('Oslox');
    expect(input()).toHaveAccessibleDescription(NO_MATCH);
    expect(control.value).toBeNull();
    await change(() => control.setValue(LIMA));
    expect(input()).toHaveValue('Lima');
    expect(control.valid).toBe(true);
  });

  it('drops free text when the model is reset', async () => {
    const { user, control, host } = await start();
    await user.type(input(), 'x{Tab}');
    await change(() => control.reset());
    expect(input()).toHaveValue('');
    expect(control.valid).toBe(true);
    expect(host.searches).toEqual(['x', '']);
  });

  it.each([undefined, 'blur', 'submit'] as const)('submits spelled-out text with updateOn %s', async (updateOn) => {
    const { user, host } = await start('', null, updateOn);
    await user.type(input(), 'LIMA{Escape}');
    await user.keyboard('{Enter}');
    expect(host.submitted.mock.calls).toEqual([[LIMA]]);
    expect(input()).toHaveValue('Lima');
  });

  it('keeps the action of a Signal Form from running on free text', async () => {
    const action = jest.fn();
    const { user } = await mount(
      `<form [formRoot]="tree"><nt-combobox label="City" [formField]="tree.city" [options]="['Oslo']" /><button>Send</button></form>`,
      { imports: [NtCombobox], members: () => ({ tree: form(signal({ city: '' }), { submission: { action } }) }) },
    );
    await user.type(input(), 'Os{Escape}');
    await user.keyboard('{Enter}');
    expect(action).not.toHaveBeenCalled();
    expect(input()).toHaveAccessibleDescription(NO_MATCH);
  });

  it('refers to no list or option that is not there', async () => {
    const { user, host } = await start();
    await user.type(input(), 'os{ArrowDown}');
    await change(() => host.options.set([city('Osaka'), city('Oslo')]));
    expect(input()).toHaveAttribute('aria-activedescendant', option('Oslo').id);
    await change(() => host.options.set([LIMA]));
    expect(screen.getByText('No results')).toBeVisible();
    expect(input()).toHaveAttribute('aria-expanded', 'false');
    assertWiring(document.body);
  });

  it('speaks the count once, after the typing', async () => {
    const { user, spoken } = await start();
    await user.type(input(), 'osl{Backspace}');
    await waitFor(() => expect(spoken()).toEqual(['2 results']), { timeout: 10_000 });
  });

  it('lists what a server found, unfiltered, after its loading state', async () => {
    const { user, host } = await start('filter="false"');
    await change(() => host.options.set([]));
    await user.click(input());
    expect(screen.getByText('Type to search')).toBeVisible();
    await user.keyboard('pe');
    await change(() => host.loading.set(true));
    expect(screen.getByText('Loading results')).toBeVisible();
    await change(() => [host.loading.set(false), host.options.set([LIMA])]);
    expect(listed()).toEqual(['Lima']);
    expect(host.searches).toEqual(['p', 'pe']);
  });

  it('takes an option that arrives after its text was left', async () => {
    const { user, host, control } = await start();
    await user.type(input(), 'rome{Tab}');
    await change(() => host.options.set([city('Rome')]));
    expect(control.value).toEqual(city('Rome'));
    expect(control.valid).toBe(true);
  });

  it('refuses a megabyte at once, and does not search for it', async () => {
    const { user, host, spoken } = await start();
    await user.click(input());
    await user.paste('x'.repeat(1e6));
    expect(input()).toHaveAccessibleDescription('Error: Search with at most 1,000 characters');
    expect(spoken()).toContain('City: Search with at most 1,000 characters');
    expect(host.searches).toEqual([]);
    expect(listed()).toEqual([]);
  });

  it.each([{ isComposing: true }, { keyCode: 229 }])('leaves keys to an IME (%j)', async (composing) => {
    const { user, control } = await start();
    await user.type(input(), '{ArrowDown}');
    for (const key of ['ArrowDown', 'Enter', 'Escape']) {
      await change(() => expect(fireEvent.keyDown(input(), { key, ...composing })).toBe(true));
    }
    expect(input()).toHaveAttribute('aria-activedescendant', option('Oslo').id);
    expect(control.value).toBeNull();
  });

  it('closes when it is disabled', async () => {
    const { user, control } = await start();
    await user.click(input());
    await change(() => control.disable());
    expect(listed()).toEqual([]);
    await change(() => control.enable());
    expect(listed()).toEqual([]);
  });

  it('posts what postWith gives', async () => {
    await start('name="city" [postWith]="post"', OSLO);
    expect([...new FormData(input().form!)]).toEqual([['city', 'oslo']]);
  });

  it('says when options have no text', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await mount('<nt-combobox label="City" [options]="[{ id: 1 }]" />', { imports: [NtCombobox] });
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/^NT0511: .*displayWith/), input());
  });
});

describe('nt-combobox multiple', () => {
  it('keeps choices that a search or a new list hides', async () => {
    const { user, control, host } = await start('multiple', [OSLO]);
    await change(() => host.options.set([OSAKA, LIMA]));
    await user.type(input(), 'li');
    await user.click(option('Lima'));
    expect(control.value).toEqual([OSLO, LIMA]);
    expect(input()).toHaveValue('');
    expect(input()).toHaveAccessibleDescription('2 selected');
    expect(host.searches).toEqual(['l', 'li', '']);
  });

  it('removes a choice by its option or by Backspace, and says so', async () => {
    const { user, control, spoken } = await start('multiple', [OSLO, OSAKA, LIMA]);
    await user.click(input());
    await user.click(option('Oslo'));
    await user.keyboard('x{Backspace}{Backspace}');
    expect(control.value).toEqual([OSAKA]);
    expect(spoken()).toEqual(expect.arrayContaining(['Removed Oslo', 'Removed Lima']));
  });

  it('keeps both its chips and free text, as an error', async () => {
    const { user, control } = await start('multiple', [OSLO, LIMA]);
    await user.type(input(), 'x{Tab}');
    await user.click(screen.getByRole('button', { name: 'Remove Lima' }));
    expect(control.value).toEqual([OSLO]);
    expect(input()).toHaveValue('x');
    expect(control.hasError('comboboxNoMatch')).toBe(true);
  });

  it('does not undo a choice whose text is typed again', async () => {
    const { user, control } = await start('multiple', [OSLO]);
    await user.type(input(), 'oslo{Enter}');
    expect(control.value).toEqual([OSLO]);
    expect(input()).toHaveValue('');
  });
});

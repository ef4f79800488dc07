import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { form, required, validate } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { NtServerErrors, provideNametag } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { change, mount } from '../../test-support/mount';

const send = () => screen.getByRole('button', { name: 'Send' });
const summary = () => document.querySelector<HTMLElement>('nt-error-summary')!;
const lines = () => Array.from(summary().querySelectorAll('li'), (item) => item.textContent.trim());
const field = (label: string) => screen.getByLabelText(label);
const text = () => new FormControl('', { nonNullable: true, validators: Validators.required });

async function start<T extends object>(
  attributes: string,
  content: string,
  members: () => T,
  providers = provideNametag(),
) {
  const announce = jest.fn();
  const page = await mount(
    `<form ntForm ${attributes} [serverErrors]="errors()" (ntSubmit)="sent($event)">${content}<button>Send</button></form>`,
    {
      imports: [NtCustomInput, NtErrorSummary],
      providers: [providers, { provide: LiveAnnouncer, useValue: { announce } }],
      members: () => ({ errors: signal<NtServerErrors | null>(null), sent: jest.fn(), ...members() }),
    },
  );
  return { ...page, spoken: () => announce.mock.calls.map(([message]) => message) };
}

const TWO =
  '<nt-custom-input label="First" formControlName="a" /><nt-custom-input label="Second" formControlName="b" />';
const two = () => ({ group: new FormGroup({ a: text(), b: text() }) });
const startTwo = (extra = '<nt-error-summary />') => start('[formGroup]="group"', extra + TWO, two);

describe('submitting', () => {
  it('focuses the first invalid control when there is no summary, and announces nothing', async () => {
    const { user, spoken } = await startTwo('');
    await user.type(field('First'), 'A');
    await user.click(send());
    expect(field('Second')).toHaveFocus();
    expect(spoken()).toEqual([]);
  });

  it("has a text box's error element from the start, unseen and unspoken until Enter fills it", async () => {
    const { user } = await startTwo();
    const errors = document.querySelector('nt-errors')!;
    expect(errors).not.toBeVisible();
    expect(field('First')).not.toHaveAttribute('aria-describedby');
    expect(field('First')).not.toHaveAttribute('aria-invalid');

    await user.type(field('First'), '{Enter}');
    expect(errors).toBeVisible();
    expect(field('First')).toHaveAttribute('aria-describedby', errors.id);
    expect(field('First')).toHaveAccessibleDescription('Error: This field is required');
  });

  it('shows every error whatever showErrors says', async () => {
    const { user } = await start('[formGroup]="group"', TWO, two, provideNametag({ showErrors: () => false }));
    await user.click(send());
    expect(field('First')).toHaveAccessibleDescription('Error: This field is required');
  });

  it.each([null, { taken: 'Taken' }])('waits for an async validator that answers %j, and acts once', async (result) => {
    let answer!: (errors: object | null) => void;
    const a = new FormControl(
      'A',
      null,
      () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    );
    const { user, host } = await start('', '<nt-error-summary /><nt-custom-input label="A" [control]="a" />', () => ({
      a,
    }));
    await user.dblClick(send());
    expect(host.sent).not.toHaveBeenCalled();
    await change(() => answer(result));
    expect(host.sent).toHaveBeenCalledTimes(result ? 0 : 1);
    expect(lines()).toEqual(result ? ['A: Taken'] : []);
  });

  it('leaves an empty form with no errors when the handler resets the model', async () => {
    const { user, host } = await startTwo();
    host.sent.mockImplementation(() => host.group.reset());
    await user.click(send());
    await user.type(field('First'), 'A');
    await user.type(field('Second'), 'B{Enter}');
    expect(host.sent).toHaveBeenCalledTimes(1);
    expect(field('First')).toHaveValue('');
    expect(document.querySelector('[aria-invalid]')).toBeNull();
    expect(summary()).not.toBeVisible();
  });

  it('takes in text that was filled with no event', async () => {
    const { user, host } = await startTwo();
    for (const label of ['First', 'Second']) (field(label) as HTMLInputElement).setRangeText('A');
    await user.click(send());
    expect(host.group.value).toEqual({ a: 'A', b: 'A' });
    expect(host.sent).toHaveBeenCalledTimes(1);
  });

  it('skips validation for a formnovalidate button', async () => {
    const { user, host } = await startTwo('<button formnovalidate>Draft</button>');
    await user.click(screen.getByText('Draft'));
    expect(host.sent.mock.calls[0][0].submitter).toBe(screen.getByText('Draft'));
    expect(document.querySelector('[aria-invalid]')).toBeNull();
  });

  it("lists a group's error and that of a control with no field", async () => {
    const group = new FormGroup({ a: new FormControl(''), gone: text() }, () => ({ pair: 'They differ' }));
    const { user, host } = await start('[formGroup]="group"', '<nt-error-summary />', () => ({ group }));
    await user.click(send());
    expect(lines()).toEqual(['They differ', 'gone: This field is required']);
    expect(host.sent).not.toHaveBeenCalled();
  });

  it("lists a schema's error on the root, and the errors that the action of [formRoot] returns", async () => {
    const { user } = await start(
      '[formRoot]="tree"',
      '<nt-error-summary /><nt-custom-input label="A" [formField]="tree.a" />',
      () => ({
        tree: form(
          signal({ a: '' }),
          (path) => validate(path, ({ value }) => (value().a ? null : { kind: 'x', message: 'Whole' })),
          {
            submission: { action: async (tree) => ({ kind: 'taken', message: 'Taken', fieldTree: tree.a }) },
          },
        ),
      }),
    );
    await user.click(send());
    expect(lines()).toEqual(['Whole']);
    await user.type(field('A'), 'a{Enter}');
    expect(lines()).toEqual(['A: Taken']);
    expect(summary()).toHaveFocus();
  });
});

describe('the summary', () => {
  const ROWS = `<nt-error-summary /><ng-container formArrayName="rows">
    @for (row of shown(); track row; let i = $index) {<nt-custom-input [label]="row.label" [formControl]="row.control" />}
  </ng-container>`;
  const rows = () => {
    const list = ['A', 'B', 'C'].map((label) => ({ label, control: text() }));
    return { shown: signal(list), group: new FormGroup({ rows: new FormArray(list.map(({ control }) => control)) }) };
  };
  const removeFirst = (host: ReturnType<typeof rows>) =>
    change(() => (host.group.controls.rows.removeAt(0), host.shown.update((list) => list.slice(1))));

  it('follows errors that are fixed, and fields that move and go', async () => {
    const { user, host } = await start('[formGroup]="group"', ROWS, rows);
    const labels = () => lines().map((line) => line[0]);
    await user.click(send());
    expect(summary()).toHaveAccessibleDescription(/A: This field is required.*C: This/);
    await removeFirst(host);
    await change(() => host.shown.update((list) => list.toReversed()));
    expect(labels()).toEqual(['C', 'B']);
    await user.type(field('C'), 'c');
    expect(labels()).toEqual(['B']);
    expect(field('C')).toHaveFocus();
  });

  it('keeps a server error with its row when another is removed', async () => {
    const { host } = await start('[formGroup]="group"', ROWS, rows);
    await change(() => host.errors.set({ 'rows[1]': 'Taken' }));
    await removeFirst(host);
    expect(lines()).toEqual(['B: Taken']);
    await removeFirst(host);
    expect(lines()).toEqual(['Taken']);
  });
});

describe.each([
  ['Reactive Forms', '[formGroup]="group"', 'formControlName="city"'],
  ['ngModel', '', 'name="city" ngModel'],
  ['Signal Forms', '[formRoot]="tree"', '[formField]="tree.home.city"'],
  ['Signal Forms without [formRoot]', 'ngNoForm', '[formField]="tree.home.city"'],
])('server errors under %s', (name, attributes, binding) => {
  const container = { 'Reactive Forms': 'formGroupName="home"', ngModel: 'ngModelGroup="home"' }[name] ?? '';
  async function fail() {
    const page = await start(
      attributes,
      `<nt-error-summary /><div ${container}><nt-custom-input label="City" ${binding} /></div><button type="reset">Clear</button>`,
      () => ({
        group: new FormGroup({ home: new FormGroup({ city: new FormControl('') }) }),
        tree: form(signal({ home: { city: '' } })),
      }),
    );
    await page.user.click(send());
    await change(() => page.host.errors.set({ 'home.city': ['Unknown', '<b>Far</b>'], nowhere: 'Try later' }));
    return page;
  }

  it('shows each on its field until that is edited, and never drops one with no field', async () => {
    const { user, host } = await fail();
    expect(field('City')).toHaveAccessibleDescription('Error: Unknown Error: <b>Far</b>');
    expect(lines()).toEqual(['City: Unknown', 'City: <b>Far</b>', 'Try later']);
    expect(summary()).toHaveFocus();
    await user.type(field('City'), 'a{Backspace}');
    expect(field('City')).not.toHaveAttribute('aria-invalid');
    expect(lines()).toEqual(['Try later']);
    await user.click(send());
    expect(host.sent).toHaveBeenCalledTimes(2);
  });

  it('clears them on a native reset', async () => {
    const { user } = await fail();
    await user.click(screen.getByText('Clear'));
    expect(field('City')).not.toHaveAttribute('aria-invalid');
    expect(summary()).not.toBeVisible();
  });

  if (name !== 'ngModel') {
    it('clears them on a reset of the model', async () => {
      const { host } = await fail();
      await change(() => (host.group.reset(undefined, { emitEvent: false }), host.tree().reset()));
      expect(field('City')).not.toHaveAttribute('aria-invalid');
      expect(summary()).not.toBeVisible();
    });
  }
});

describe('an error that appears on blur', () => {
  it('is spoken once, with its label', async () => {
    const { user, spoken } = await startTwo();
    await user.tab();
    await user.tab();
    expect(spoken()).toEqual(['First: This field is required']);
    await user.type(field('Second'), 'B');
    await user.tab({ shift: true });
    await user.tab();
    expect(spoken()).toHaveLength(1);
  });

  it('is spoken when an async validator fails after focus has left', async () => {
    let answer!: (errors: object) => void;
    const a = new FormControl(
      '',
      null,
      () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    );
    const { user, spoken } = await start('', '<nt-custom-input label="A" [control]="a" />', () => ({ a }));
    await user.type(field('A'), 'a{Tab}');
    await change(() => answer({ taken: 'Taken' }));
    expect(spoken()).toEqual(['A: Taken']);
  });

  it('is left to the summary when the blur came from pressing submit', async () => {
    const { user, spoken } = await start(
      '[formRoot]="tree"',
      '<nt-error-summary /><nt-custom-input label="A" [formField]="tree.a" />',
      () => ({
        tree: form(signal({ a: '' }), (path) => required(path.a)),
      }),
    );
    await user.click(field('A'));
    await user.click(send());
    expect(summary()).toHaveFocus();
    expect(spoken()).toEqual([]);
  });
});

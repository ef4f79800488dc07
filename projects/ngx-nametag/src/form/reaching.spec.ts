import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { form, required } from '@angular/forms/signals';
import { screen, waitFor } from '@testing-library/dom';
import { NtServerErrors, provideNametag, provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { change, component, mount } from '../../test-support/mount';
import { summaryLines } from '../../test-support/wrapper-suite';

const SUMMARY = '<nt-error-summary />';
const needed = () => new FormControl('', Validators.required);
const box = (label: string) => screen.getByLabelText(label);
const send = () => screen.getByText('Send');
const link = () => document.querySelector('nt-error-summary a')!;
const notices = () => Array.from(document.querySelectorAll('.nt-form-error'), (notice) => notice.textContent);
const mistakes = () => jest.spyOn(console, 'error').mockImplementation();

async function start<T extends object>(
  attributes: string,
  content: string,
  members: () => T,
  more: Parameters<typeof mount>[1] = {},
) {
  const announce = jest.fn();
  const page = await mount(
    `<form ntForm ${attributes} [serverErrors]="errors()" (ntSubmit)="sent()">${content}<button>Send</button></form>`,
    {
      imports: [NtCustomInput, NtErrorSummary, ...(more.imports ?? [])],
      providers: [more.providers ?? [], { provide: LiveAnnouncer, useValue: { announce } }],
      members: () => ({
        errors: signal<NtServerErrors | null>(null),
        open: signal(false),
        sent: jest.fn(),
        ...members(),
      }),
    },
  );
  return { ...page, spoken: () => announce.mock.calls.map(([message]) => message) };
}

const reactive = () => ({ group: new FormGroup({ billing: new FormGroup({ vatNo: needed() }) }) });
const WAYS = [
  {
    name: 'Reactive Forms',
    root: '[formGroup]="group"',
    bind: '[formControl]="group.controls.billing.controls.vatNo"',
    members: reactive,
  },
  {
    name: 'Signal Forms',
    root: '[formRoot]="tree"',
    bind: '[formField]="tree.billing.vatNo"',
    members: () => ({ tree: form(signal({ billing: { vatNo: '' } }), (path) => required(path.billing.vatNo)) }),
  },
] as { name: string; root: string; bind: string; members: () => object }[];

describe.each(WAYS)('under $name', ({ root, bind, members }) => {
  const OPENS = `${root} (ntReveal)="open.set($event.path === 'billing.vatNo')"`;
  const STEP = `${SUMMARY}@if (open()) {
    <nt-custom-input label="VAT number" ${bind}><nt-error kind="required">Enter it</nt-error></nt-custom-input>
  }`;

  it('a plain input is named and linked, for its own error and for the server', async () => {
    const { user, host } = await start(root, `${SUMMARY}<label>VAT number * <input ${bind} /></label>`, members);
    await user.click(send());
    expect(summaryLines()).toEqual(['VAT number: This field is required']);
    await user.click(link());
    await user.keyboard('GB1{Enter}');
    expect(host.sent).toHaveBeenCalledTimes(1);

    await change(() => host.errors.set({ 'billing.vatNo': 'Unknown' }));
    expect(summaryLines()).toEqual(['VAT number: Unknown']);
    await user.click(link());
    await user.keyboard('2');
    expect(summaryLines()).toEqual([]);
  });

  it('a field that was never made shows its error once it is, whatever showErrors says', async () => {
    const { user } = await start(OPENS, STEP, members, { providers: provideNametag({ showErrors: 'submit' }) });
    await user.click(send());
    expect(summaryLines()).toEqual(['Vat no: This field is required']);
    await user.click(link());
    await waitFor(() => expect(box('VAT number')).toHaveFocus());
    expect(box('VAT number')).toHaveAccessibleDescription('Error: Enter it');
    expect(summaryLines()).toEqual(['VAT number: Enter it']);
  });

  it('a field of an earlier step keeps its label and its words, and the server can lead back to it', async () => {
    const { user, host } = await start(OPENS, STEP, members);
    await change(() => host.open.set(true));
    await change(() => host.open.set(false));
    await user.click(send());
    expect(summaryLines()).toEqual(['VAT number: Enter it']);

    await change(() => host.errors.set({ 'billing.vatNo': 'Unknown' }));
    expect(summaryLines()).toEqual(['VAT number: Unknown']);
    await user.click(link());
    await waitFor(() => expect(box('VAT number')).toHaveFocus());
    expect(box('VAT number')).toHaveAccessibleDescription('Error: Unknown');
  });

  it('a form with no summary asks for the field at once', async () => {
    const { user } = await start(OPENS, STEP.replace(SUMMARY, ''), members);
    await user.click(send());
    await waitFor(() => expect(box('VAT number')).toHaveFocus());
    expect(notices()).toEqual([]);
  });

  it("a field that nothing can show takes its label from the app's messages, and is no link", async () => {
    const providers = provideNtMessages({ 'label:billing.vatNo': 'Tax number' });
    const { user } = await start(root, STEP, members, { providers });
    await user.click(send());
    expect(summaryLines()).toEqual(['Tax number: This field is required']);
    expect(link()).toBeNull();
  });
});

describe('a plain input', () => {
  it("is found in a child component, and stops a submit though it is outside the form's model", async () => {
    const child = component('app-child', '<label for="a">Seats</label><select id="a" [formControl]="seats"></select>');
    child.prototype.seats = needed();
    const { user, host } = await start('', `${SUMMARY}<app-child />`, () => ({}), { imports: [child] });
    await user.click(send());
    expect(summaryLines()).toEqual(['Seats: This field is required']);
    expect(host.sent).not.toHaveBeenCalled();
  });

  it('is named while it is off the page', async () => {
    const closed = component('app-closed', '');
    const { user } = await start(
      '',
      `${SUMMARY}<app-closed><div><label for="a">Town</label><input id="a" name="town" ngModel required /></div></app-closed>`,
      () => ({}),
      { imports: [closed] },
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['Town: This field is required']);
  });
});

describe('a hidden field, with no ntReveal', () => {
  const PANEL = '<div id="panel" [hidden]="!open()"><nt-custom-input label="Town" required /></div>';

  it('is reached through the tab that controls its panel', async () => {
    const tab = '<button type="button" role="tab" aria-controls="panel" (click)="open.set(true)">Address</button>';
    const { user } = await start('', SUMMARY + tab + PANEL, () => ({}));
    await user.click(send());
    await user.click(link());
    await waitFor(() => expect(box('Town')).toHaveFocus());
  });

  it('is spoken and printed when nothing can show it, and development names the fix', async () => {
    const error = mistakes();
    const { user, spoken } = await start('', PANEL, () => ({}));
    await user.click(send());
    expect(spoken()).toEqual(['Town: This field is required']);
    expect(error.mock.calls[0][0]).toMatch(/NT0112.*ntReveal/);
    expect(notices()).toEqual(['Town: This field is required']);
  });
});

describe("a group's error", () => {
  const TOWN = '<nt-custom-input label="Town" formControlName="town" />';

  it('is spoken and printed in a form with no summary, until it is put right', async () => {
    mistakes();
    const group = new FormGroup({ town: new FormControl('') }, ({ value }) => (value.town ? null : { far: 'Too far' }));
    const { user, spoken } = await start('[formGroup]="group"', TOWN, () => ({ group }));
    await user.click(send());
    expect([spoken(), notices()]).toEqual([['Too far'], ['Too far']]);
    await user.type(box('Town'), 'a');
    expect(notices()).toEqual([]);
  });

  it('with no words waits until no field inside shows one, and then leads to the first', async () => {
    const group = new FormGroup({ home: new FormGroup({ town: needed() }, () => ({ odd: true })) });
    const { user } = await start('[formGroup]="group"', `${SUMMARY}<div formGroupName="home">${TOWN}</div>`, () => ({
      group,
    }));
    await user.click(send());
    expect(summaryLines()).toEqual(['Town: This field is required']);
    await user.type(box('Town'), 'a{Enter}');
    expect(summaryLines()).toEqual(['Check this value']);
    await user.click(link());
    expect(box('Town')).toHaveFocus();
  });

  it('is named by its key where nothing of the group has been made', async () => {
    const group = new FormGroup({
      extraGuests: new FormArray([], Validators.required),
      pets: new FormArray([needed()]),
    });
    const { user } = await start('[formGroup]="group"', SUMMARY, () => ({ group }));
    await user.click(send());
    expect(summaryLines()).toEqual(['Extra guests: This field is required', 'Pets 1: This field is required']);
  });
});

import { Directive, signal } from '@angular/core';
import { AbstractControl, FormArray, FormControl, FormGroup, NG_VALIDATORS, Validators } from '@angular/forms';
import { form, minLength, required, validate } from '@angular/forms/signals';
import { screen, waitFor } from '@testing-library/dom';
import { NtFieldset, provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { change, mount } from '../test-support/mount';
import { summaryLines } from '../test-support/wrapper-suite';
import { FIELD, VALUE_CONTROL } from '../test-support/wrappers';
import { assertWiring } from '../testing/wiring/assert-wiring';

const box = (label: string) => screen.getByLabelText<HTMLInputElement>(label);
const send = () => screen.getByText('Send');
const link = () => screen.getByRole('link');
const fieldset = () => document.querySelector('fieldset')!;

function start<T extends object>(attributes: string, content: string, members: () => T, more = {}) {
  return mount(
    `<form ntForm ${attributes} (ntSubmit)="submitted()"><nt-error-summary />${content}<button>Send</button></form>`,
    {
      imports: [NtCustomInput, NtErrorSummary, NtFieldset],
      members: () => ({ ...members(), submitted: jest.fn() }),
      ...more,
    },
  );
}

const differ = ({ value }: AbstractControl) => (value.first === value.second ? null : { mismatch: true });
const passwords = () =>
  new FormGroup({ first: new FormControl(''), second: new FormControl('', Validators.required) }, differ);
const passwordTree = () =>
  form(signal({ passwords: { first: '', second: '' } }), (path) => {
    required(path.passwords.second);
    validate(path.passwords, ({ value }) => (value().first === value().second ? null : { kind: 'mismatch' }));
  });
const MISMATCH = '<nt-error kind="mismatch">The passwords differ</nt-error>';

describe.each([
  {
    name: 'the form itself',
    form: '[formGroup]="group"',
    around: '',
    bind: (key: string) => `formControlName="${key}"`,
    members: () => ({ group: passwords() }),
  },
  {
    name: 'a nested group',
    form: '[formGroup]="group"',
    around: 'formGroupName="passwords"',
    bind: (key: string) => `formControlName="${key}"`,
    members: () => ({ group: new FormGroup({ passwords: passwords() }) }),
  },
  {
    name: 'a group with no directive',
    form: 'ngNoForm',
    around: '',
    bind: (key: string) => `[formControl]="group.controls.${key}"`,
    members: () => ({ group: passwords() }),
  },
  {
    name: 'a Signal Forms subtree',
    form: '[formRoot]="tree"',
    around: '',
    bind: (key: string) => `[formField]="tree.passwords.${key}"`,
    members: () => ({ tree: passwordTree() }),
  },
  {
    name: "a fieldset's subtree, in a form with no [formRoot]",
    form: '',
    around: '[ntFieldset]="tree.passwords"',
    bind: (key: string) => `[formField]="tree.passwords.${key}"`,
    members: () => ({ tree: passwordTree() }),
  },
])('an error of $name', ({ form: attributes, around, bind, members }) => {
  const fields = `
    <fieldset ${around}>
      <legend>Passwords</legend>
      <nt-custom-input label="Password" ${bind('first')} />
      <nt-custom-input label="Again" ${bind('second')}>${MISMATCH}</nt-custom-input>
    </fieldset>`;

  it('shows on the field that has an nt-error of its kind, and is in the summary once', async () => {
    const { user, host, root } = await start(attributes, fields, members as () => object);
    await user.type(box('Password'), 'a{Tab}b');
    expect(box('Again')).not.toHaveAttribute('aria-invalid');
    await user.tab();
    expect(box('Again')).toHaveAccessibleDescription('Error: The passwords differ');
    expect(box('Again')).toHaveAttribute('aria-invalid', 'true');
    expect(box('Password')).not.toHaveAttribute('aria-invalid');

    await user.click(send());
    expect(summaryLines()).toEqual(['Again: The passwords differ']);
    assertWiring(root);
    await user.click(link());
    expect(box('Again')).toHaveFocus();

    // The error ends by an edit of the other field.
    await user.type(box('Password'), '{Backspace}b');
    expect(box('Again')).not.toHaveAttribute('aria-invalid');
    await user.click(send());
    expect(host.submitted).toHaveBeenCalledTimes(1);
  });
});

describe('an nt-error with a kind', () => {
  it('finds the error of a group further out, through a wrapper', async () => {
    const wrapper = FIELD.create(
      {
        imports: [NtCustomInput],
        model: 'value',
        template: (attributes, parts) => `<nt-custom-input label="Again" ${attributes}>${parts}</nt-custom-input>`,
      },
      '<ng-content />',
    );
    const { user } = await start(
      '[formGroup]="group"',
      `<div formGroupName="inner"><app-answer formControlName="second">${MISMATCH}</app-answer></div>`,
      () => ({
        group: new FormGroup({ inner: new FormGroup({ second: new FormControl('') }) }, () => ({ mismatch: true })),
      }),
      { imports: [wrapper, NtErrorSummary] },
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['Again: The passwords differ']);
  });

  it.each(['required', 'minlength', 'pattern'])("does not show a group's %s", async (kind) => {
    const { user, host } = await start(
      '[formGroup]="group"',
      `<nt-custom-input label="Name" formControlName="name"><nt-error kind="${kind}">Mine</nt-error></nt-custom-input>`,
      () => ({ group: new FormGroup({ name: new FormControl('Ada') }, () => ({ [kind]: 'Theirs' })) }),
    );
    await user.click(send());
    expect(box('Name')).not.toHaveAttribute('aria-invalid');
    expect(summaryLines()).toEqual(['Theirs']);
    expect(host.submitted).not.toHaveBeenCalled();
  });

  it('leaves the error to the summary while its field is disabled', async () => {
    const group = passwords();
    group.controls.second.disable();
    const { user } = await start(
      '[formGroup]="group"',
      `<nt-custom-input label="Again" formControlName="second">${MISMATCH}</nt-custom-input>`,
      () => ({ group }),
    );
    await user.click(send());
    expect(box('Again')).not.toHaveAttribute('aria-invalid');
    expect(summaryLines()).toHaveLength(1);
  });
});

const eitherOne = ({ value }: AbstractControl) => (value.phone || value.email ? null : { contact: true });
const contact = () => new FormGroup({ phone: new FormControl(''), email: new FormControl('') }, eitherOne);
const CONTACT_PARTS = `
  <legend>Contact</legend>
  <nt-hint>We use one of them</nt-hint>
  <nt-error kind="contact">Give a phone number or an email</nt-error>`;

describe.each([
  {
    name: 'formGroupName',
    form: '[formGroup]="group"',
    own: 'ntFieldset formGroupName="contact"',
    bind: (key: string) => `formControlName="${key}"`,
    members: () => ({ group: new FormGroup({ contact: contact() }) }),
  },
  {
    name: 'formGroup',
    form: 'ngNoForm',
    own: 'ntFieldset [formGroup]="group"',
    bind: (key: string) => `formControlName="${key}"`,
    members: () => ({ group: contact() }),
  },
  {
    name: 'ngModelGroup',
    form: '',
    own: 'ntFieldset ngModelGroup="contact" appEitherOne',
    bind: (key: string) => `name="${key}" ngModel`,
    members: () => ({}),
  },
  {
    name: 'a Signal Forms subtree',
    form: '[formRoot]="tree"',
    own: '[ntFieldset]="tree.contact"',
    bind: (key: string) => `[formField]="tree.contact.${key}"`,
    members: () => ({
      tree: form(signal({ contact: { phone: '', email: '' } }), (path) => {
        validate(path.contact, ({ value }) => (value().phone || value().email ? null : { kind: 'contact' }));
      }),
    }),
  },
])('a fieldset with $name', ({ form: attributes, own, bind, members }) => {
  @Directive({ selector: '[appEitherOne]', providers: [{ provide: NG_VALIDATORS, useValue: eitherOne, multi: true }] })
  class EitherOne {}

  const open = () =>
    start(
      attributes,
      `<fieldset ${own}>
        ${CONTACT_PARTS}
        <nt-custom-input label="Phone" ${bind('phone')} /><nt-custom-input label="Email" ${bind('email')} />
      </fieldset>`,
      members as () => object,
      { imports: [EitherOne, NtCustomInput, NtErrorSummary, NtFieldset] },
    );

  it('is named by its legend and described by its hint, and shows its error once it is left', async () => {
    const { user, root } = await open();
    expect(fieldset()).toHaveAccessibleName('Contact');
    expect(fieldset()).toHaveAccessibleDescription('We use one of them');
    await user.click(box('Phone'));
    await user.tab();
    // The person may be on the way to give an email.
    expect(fieldset()).not.toHaveAttribute('data-invalid');
    await user.tab();
    expect(fieldset()).toHaveAccessibleDescription('We use one of them Error: Give a phone number or an email');
    expect(fieldset()).toHaveAttribute('data-invalid');
    // ARIA has no such states for a group.
    expect(fieldset()).not.toHaveAttribute('aria-invalid');
    assertWiring(root);
  });

  it('is in the summary once, as a link to its first field, until the error is put right', async () => {
    const { user, host } = await open();
    await user.click(send());
    expect(summaryLines()).toEqual(['Contact: Give a phone number or an email']);
    await user.click(link());
    expect(box('Phone')).toHaveFocus();
    await user.type(box('Email'), 'a');
    expect(fieldset()).toHaveAccessibleDescription('We use one of them');
    await user.click(send());
    expect(host.submitted).toHaveBeenCalledTimes(1);
  });
});

describe('a fieldset', () => {
  const ROWS = '<legend>Guests</legend><nt-errors /><button type="button">Add a guest</button>';

  it.each([
    {
      name: 'a form array',
      form: '[formGroup]="group"',
      own: 'ntFieldset formArrayName="guests"',
      members: () => ({ group: new FormGroup({ guests: new FormArray([], Validators.required) }) }),
    },
    {
      name: 'a Signal Forms array',
      form: '[formRoot]="tree"',
      own: '[ntFieldset]="tree.guests"',
      members: () => ({ tree: form(signal({ guests: [] as string[] }), (path) => minLength(path.guests, 1)) }),
    },
  ])('for $name with no rows links to the button that adds one', async ({ form: attributes, own, members }) => {
    const { user } = await start(attributes, `<fieldset ${own}>${ROWS}</fieldset>`, members as () => object, {
      providers: [provideNtMessages({ required: 'Add a guest first', minLength: 'Add a guest first' })],
    });
    await user.click(send());
    expect(summaryLines()).toEqual(['Guests: Add a guest first']);
    await user.click(link());
    expect(screen.getByText('Add a guest')).toHaveFocus();
  });

  it('takes focus itself when nothing in it can', async () => {
    const { user } = await start(
      '[formGroup]="group"',
      '<fieldset ntFieldset formArrayName="guests"><legend>Guests</legend><nt-errors /></fieldset>',
      () => ({ group: new FormGroup({ guests: new FormArray([], Validators.required) }) }),
    );
    await user.click(send());
    await user.click(link());
    expect(fieldset()).toHaveFocus();
  });

  it('comes before its fields in the summary, and keeps its state from them', async () => {
    const group = new FormGroup(
      { street: new FormControl('', Validators.required), town: new FormControl('') },
      () => ({ far: 'Too far away' }),
    );
    const { user } = await start(
      'ngNoForm',
      `<fieldset ntFieldset [formGroup]="group">
        <legend>Address</legend><nt-errors />
        <nt-custom-input label="Street" formControlName="street" /><nt-custom-input label="Town" formControlName="town" />
      </fieldset>`,
      () => ({ group }),
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['Address: Too far away', 'Street: This field is required']);
    expect(box('Town')).toHaveAccessibleName('Town');
    expect(box('Town')).not.toHaveAttribute('aria-invalid');
  });

  it('leaves an error to the field inside that has words for it', async () => {
    const { user, root } = await start(
      'ngNoForm',
      `<fieldset ntFieldset [formGroup]="group">
        <legend>Passwords</legend><nt-errors />
        <nt-custom-input label="Password" formControlName="first" />
        <nt-custom-input label="Again" formControlName="second">${MISMATCH}</nt-custom-input>
      </fieldset>`,
      () => ({ group: passwords() }),
    );
    await user.type(box('Again'), 'b{Enter}');
    expect(summaryLines()).toEqual(['Again: The passwords differ']);
    expect(root).not.toHaveTextContent('Check this value');
  });

  it('leaves out a wordless error while a field inside it shows one', async () => {
    const { user, root } = await start(
      'ngNoForm',
      `<fieldset ntFieldset [formGroup]="group">
        <legend>Address</legend><nt-errors /><nt-custom-input label="Street" formControlName="street" />
      </fieldset>`,
      () => ({ group: new FormGroup({ street: new FormControl('', Validators.required) }, () => ({ odd: true })) }),
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['Street: This field is required']);
    expect(root).not.toHaveTextContent('Check this value');
    await user.type(box('Street'), 'a');
    expect(summaryLines()).toEqual(['Address: Check this value']);
  });

  it("shows the server's error for its path until a field in it is edited", async () => {
    const { user, host } = await start(
      '[formGroup]="group" [serverErrors]="errors()"',
      `<fieldset ntFieldset formGroupName="address">
        <legend>Address</legend><nt-errors /><nt-custom-input label="Street" formControlName="street" />
      </fieldset>`,
      () => ({
        group: new FormGroup({ address: new FormGroup({ street: new FormControl('') }) }),
        errors: signal<object | null>(null),
      }),
    );
    await change(() => host.errors.set({ address: 'We cannot find it' }));
    expect(summaryLines()).toEqual(['Address: We cannot find it']);
    await user.type(box('Street'), 'a');
    expect(fieldset()).not.toHaveAccessibleDescription();
  });

  it('with no binding shows an nt-error for as long as it is there, and stops a submit', async () => {
    const { user, host } = await start(
      '[formGroup]="group"',
      `<fieldset ntFieldset>
        <legend>Dates</legend>@if (wrong()) { <nt-error>The end is before the start</nt-error> }
        <nt-custom-input label="Start" formControlName="start" />
      </fieldset>`,
      () => ({ group: new FormGroup({ start: new FormControl('') }), wrong: signal(true) }),
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['Dates: The end is before the start']);
    await change(() => host.wrong.set(false));
    await user.click(send());
    expect(host.submitted).toHaveBeenCalledTimes(1);
  });

  it('hides its error after a reset, and loses no value to it', async () => {
    const group = new FormGroup({ contact: contact() });
    const { user, root } = await start(
      '[formGroup]="group"',
      `<fieldset ntFieldset formGroupName="contact">
        ${CONTACT_PARTS}<nt-custom-input label="Phone" formControlName="phone" />
      </fieldset>`,
      () => ({ group }),
    );
    await user.click(send());
    await change(() => root.querySelector('form')!.reset());
    expect(fieldset()).not.toHaveAttribute('data-invalid');
    expect(group.value).toEqual({ contact: { phone: null, email: null } });
  });
});

describe('a fieldset in the view of a bound component', () => {
  it("shows that binding's error, and leaves the fields inside alone", async () => {
    const name = VALUE_CONTROL.create(
      {
        imports: [NtCustomInput, NtFieldset],
        model: 'value',
        template: () => `
          <fieldset ntFieldset>
            <legend>Name</legend><nt-custom-input label="First" /><nt-custom-input label="Last" />
          </fieldset>`,
      },
      '',
    );
    const { user } = await start(
      '[formGroup]="group"',
      '<app-answer formControlName="name" />',
      () => ({ group: new FormGroup({ name: new FormControl(null, Validators.required) }) }),
      { imports: [name, NtErrorSummary] },
    );
    await user.click(send());
    expect(summaryLines()).toEqual(['Name: This field is required']);
    expect(fieldset()).toHaveAccessibleDescription('Error: This field is required');
    expect(box('First')).not.toHaveAttribute('aria-invalid');
  });
});

describe('the input through which focus enters a fieldset', () => {
  it('repeats its hint, and the others do not while focus is inside', async () => {
    const { user } = await start(
      '[formGroup]="group"',
      `<fieldset ntFieldset>
        ${CONTACT_PARTS}
        <nt-custom-input label="Phone" formControlName="phone" /><nt-custom-input label="Email" formControlName="email" />
      </fieldset>`,
      () => ({ group: contact() }),
    );
    const described = () => ['Phone', 'Email'].filter((name) => box(name).hasAttribute('aria-describedby'));
    expect(described()).toEqual(['Phone', 'Email']);
    await user.tab();
    await waitFor(() => expect(described()).toEqual(['Phone']));
    expect(box('Phone')).toHaveAccessibleDescription('We use one of them');
    await user.tab();
    await waitFor(() => expect(described()).toEqual([]));
    await user.tab();
    await waitFor(() => expect(described()).toEqual(['Phone', 'Email']));
  });
});

import { signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { NtField } from 'ngx-nametag';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { change, component, mount } from '../../test-support/mount';
import { assertWiring } from '../../testing/wiring/assert-wiring';

const input = () => screen.getByRole('textbox');
const listed = () => input().getAttribute('aria-describedby')?.split(' ');
const required = () => ({ name: new FormControl('', Validators.required), on: signal(true) });
const FIELDS = {
  'a native input': (attributes: string, parts: string) =>
    `<nt-field><label ntLabel>Name</label>${parts}<nt-errors /><input ntControl ${attributes} /></nt-field>`,
  'a ready-made input': (attributes: string, parts: string) =>
    `<nt-custom-input label="Name" ${attributes}>${parts}</nt-custom-input>`,
};

describe.each(Object.entries(FIELDS))('%s', (_, field) => {
  const imports = [NtCustomInput];

  it("keeps the author's and a script's ids while an error comes and goes", async () => {
    const { user } = await mount(
      `${field('[formControl]="name" aria-describedby="own"', '')}<p id="own">Own</p><p id="script">Script</p>`,
      { imports, members: required },
    );
    input().setAttribute('aria-describedby', 'own script');
    await user.click(input());
    await user.tab();
    expect(listed()).toEqual(expect.arrayContaining(['own', 'script']));
    expect(input()).toHaveAccessibleDescription(/Error: This field is required$/);
    await user.type(input(), 'A');
    expect(listed()?.sort()).toEqual(['own', 'script']);
  });

  it('lists nothing without parts, and each of two errors once', async () => {
    const { host, root } = await mount(
      field(
        '[formControl]="name"',
        '<nt-error kind="minlength">Short</nt-error><nt-error kind="email">No @</nt-error>',
      ),
      { imports, members: () => ({ name: new FormControl('a', [Validators.minLength(3), Validators.email]) }) },
    );
    expect(input()).not.toHaveAttribute('aria-describedby');
    await change(() => host.name.markAsTouched());
    expect(input()).toHaveAccessibleDescription('Error: Short Error: No @');
    expect(listed()).toHaveLength(2);
    assertWiring(root);
  });

  it('links an error in the render that shows it', async () => {
    const { fixture } = await mount(field('[formControl]="name"', '<nt-error>Empty</nt-error>'), {
      imports,
      members: required,
    });
    input().focus();
    input().blur();
    fixture.detectChanges();
    expect(screen.getByText('Empty')).toBeVisible();
    expect(input()).toHaveAccessibleDescription('Error: Empty');
  });

  it('follows parts that come, go and move, in page order', async () => {
    const { host } = await mount(
      field(
        '',
        '@if (on()) {<nt-hint>Top</nt-hint>} @for (hint of hints(); track hint) {<nt-hint>{{ hint }}</nt-hint>}',
      ),
      { imports, members: () => ({ on: signal(false), hints: signal(['A', 'B']) }) },
    );
    await change(() => host.on.set(true));
    expect(input()).toHaveAccessibleDescription('Top A B');
    await change(() => host.hints.set(['B', 'A']));
    expect(input()).toHaveAccessibleDescription('Top B A');
    await change(() => host.hints.set([]));
    expect(input()).toHaveAccessibleDescription('Top');
  });

  it('lists no part that a wrapper does not project, or that is hidden', async () => {
    const open = signal(false);
    const Panel = component('nt-panel', '@if (open()) {<ng-content />}');
    Object.assign(Panel.prototype, { open });
    await mount(field('', '<nt-panel><nt-hint>Inside</nt-hint></nt-panel><nt-hint hidden>Never</nt-hint>'), {
      imports: [...imports, Panel],
    });
    expect(input()).not.toHaveAttribute('aria-describedby');
    await change(() => open.set(true));
    expect(input()).toHaveAccessibleDescription('Inside');
    await change(() => open.set(false));
    expect(input()).not.toHaveAttribute('aria-describedby');
  });

  it("keeps a part's own id, and follows a bound one", async () => {
    const { host } = await mount(field('', '<nt-hint id="fixed">A</nt-hint><nt-hint [id]="id()">B</nt-hint>'), {
      imports,
      members: () => ({ id: signal('one') }),
    });
    expect(listed()).toEqual(['fixed', 'one']);
    await change(() => host.id.set('two'));
    expect(listed()).toEqual(['fixed', 'two']);
  });

  it('shows a rendered error at once when there is no forms binding', async () => {
    const { host } = await mount(field('', '@if (on()) {<nt-error>Wrong</nt-error>}'), { imports, members: required });
    expect(input()).toHaveAccessibleDescription('Error: Wrong');
    expect(input()).toHaveAttribute('aria-invalid', 'true');
    await change(() => host.on.set(false));
    expect(input()).not.toHaveAttribute('aria-invalid');
  });

  it('prints a default message once, even with a second nt-errors', async () => {
    const { host } = await mount(field('[formControl]="name"', '<nt-errors />'), { imports, members: required });
    await change(() => host.name.markAsTouched());
    expect(input()).toHaveAccessibleDescription('Error: This field is required');
  });
});

it("wires a label, an error and a control that sit in the views of the app's components", async () => {
  const name = new FormControl('', Validators.required);
  const Input = component('nt-my-input', '<input ntControl [formControl]="name" />');
  Object.assign(Input.prototype, { name });
  const Inner = component('nt-my-error', '<nt-error>Empty</nt-error>');
  const imports = [
    Input,
    component('nt-my-label', '<label ntLabel>Name</label>'),
    component('nt-outer', '<nt-my-error />', [Inner]),
  ];
  await mount('<nt-field><nt-my-label /><nt-outer /><nt-my-input /></nt-field>', { imports });
  await change(() => name.markAllAsTouched());
  expect(input()).toHaveAccessibleName('Name');
  expect(input()).toHaveAccessibleDescription('Error: Empty');
});

it('wires what is projected into a shell with NtField as a host directive', async () => {
  const Shell = component('nt-shell', '<nt-hint>Shell</nt-hint><ng-content />', [], { hostDirectives: [NtField] });
  await mount('<nt-shell><label ntLabel>Name</label><input ntControl /></nt-shell>', { imports: [Shell] });
  expect(input()).toHaveAccessibleName('Name');
  expect(input()).toHaveAccessibleDescription('Shell');
});

it("joins each copy of one template to its own field, given the outlet's injector", async () => {
  const outlet = '<ng-container [ngTemplateOutlet]="error" ngTemplateOutletInjector="outlet" />';
  const { host } = await mount(
    `<ng-template #error><nt-error>Empty</nt-error></ng-template>
     <nt-custom-input label="A" [formControl]="a">${outlet}</nt-custom-input>
     <nt-custom-input label="B" [formControl]="b">${outlet}</nt-custom-input>`,
    { imports: [NtCustomInput], members: () => ({ a: required().name, b: required().name }) },
  );
  await change(() => host.b.markAsTouched());
  expect(screen.getByLabelText('A')).not.toHaveAccessibleDescription();
  expect(screen.getByLabelText('B')).toHaveAccessibleDescription('Error: Empty');
});

it('keeps the checkboxes of a popover apart from the field around them', async () => {
  const { user, root } = await mount(
    '<nt-field><label ntLabel>Search</label><input ntControl /><div><nt-checkbox label="Exact" /></div></nt-field>',
    { imports: [NtCheckbox] },
  );
  await user.click(screen.getByText('Exact'));
  expect(screen.getByRole('checkbox')).toBeChecked();
  expect(input()).toHaveAccessibleName('Search');
  assertWiring(root);
});

it("follows the author's id, however it is given", async () => {
  const { host } = await mount(
    `<nt-field><label ntLabel>A</label><input ntControl [id]="id()" /></nt-field>
     <nt-field><label ntLabel>B</label><input ntControl [attr.id]="id() + '-b'" /></nt-field>`,
    { members: () => ({ id: signal('one') }) },
  );
  await change(() => host.id.set('two'));
  expect([screen.getByLabelText('A').id, screen.getByLabelText('B').id]).toEqual(['two', 'two-b']);
});

it('merges with an attribute binding that writes over the list', async () => {
  const { host } = await mount(
    `<nt-field><label ntLabel>A</label><nt-hint>Hint</nt-hint><input ntControl [attr.aria-describedby]="id()" /></nt-field>
     <p id="one">One</p><p id="two">Two</p>`,
    { members: () => ({ id: signal('one') }) },
  );
  await change(() => host.id.set('two'));
  expect(input()).toHaveAccessibleDescription('Two Hint');
});

it("names a third party's element by reference, and focuses it from its label", async () => {
  const { user } = await mount(
    '<ng-container ntField><label ntLabel>Notes</label><div ntControl role="textbox" tabindex="0"></div></ng-container>',
  );
  expect(input()).toHaveAccessibleName('Notes');
  expect(screen.getByText('Notes')).not.toHaveAttribute('for');
  await user.click(screen.getByText('Notes'));
  expect(input()).toHaveFocus();
});

it('moves the label to the control that takes over, and lets go when there is none', async () => {
  const { host } = await mount(
    `<nt-field><label ntLabel>A</label>
       @if (kind() === 'area') {<textarea ntControl></textarea>} @if (kind() === 'input') {<input ntControl />}
     </nt-field>`,
    { members: () => ({ kind: signal('input') }) },
  );
  await change(() => host.kind.set('area'));
  expect(screen.getByLabelText('A').tagName).toBe('TEXTAREA');
  await change(() => host.kind.set('none'));
  expect(screen.getByText('A')).not.toHaveAttribute('for');
});

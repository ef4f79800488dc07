import { Component, signal } from '@angular/core';
import { FormControl, Validators } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { NtFieldState, injectNtField } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { change, mount } from '../../test-support/mount';
import { FIELD } from '../../test-support/wrappers';

let state: NtFieldState;

@Component({ selector: 'app-part', template: '' })
class OwnPart {
  constructor() {
    state = injectNtField();
  }
}

const read = () => [state.invalid(), state.required(), state.disabled(), state.messages()];
const wrapper = () =>
  FIELD.create(
    {
      imports: [NtCustomInput],
      model: 'value',
      template: (attributes, parts) => `<nt-custom-input label="Name" ${attributes}>${parts}</nt-custom-input>`,
    },
    '<ng-content />',
  );

it.each([
  ['a ready-made control', '<nt-custom-input label="Name" [formControl]="name"><app-part /></nt-custom-input>'],
  ['a wrapper', '<app-answer [formControl]="name"><app-part /></app-answer>'],
  [
    'an nt-field',
    '<nt-field><label ntLabel>Name</label><app-part /><nt-errors /><input ntControl [formControl]="name" /></nt-field>',
  ],
])("gives an app's part the state of %s, with the errors that show", async (_, template) => {
  const name = new FormControl('', [Validators.required, Validators.minLength(3)]);
  const { user } = await mount(template, { imports: [NtCustomInput, OwnPart, wrapper()], members: () => ({ name }) });
  expect(read()).toEqual([false, true, false, []]);
  await user.type(screen.getByLabelText('Name'), 'A{Tab}');
  expect(read()).toEqual([true, true, false, ['Enter at least 3 characters']]);
  expect(state.errors()).toMatchObject([{ kind: 'minLength', minLength: 3 }]);
  await change(() => name.disable());
  expect(read()).toEqual([false, true, true, []]);
});

it('follows read-only, and has the id of the input', async () => {
  const locked = signal(false);
  await mount('<nt-custom-input label="Name" [readonly]="locked()"><app-part /></nt-custom-input>', {
    imports: [NtCustomInput, OwnPart],
    members: () => ({ locked }),
  });
  await change(() => locked.set(true));
  expect([state.readonly(), state.id]).toEqual([true, screen.getByLabelText('Name').id]);
});

it('says what to do outside any field', async () => {
  await expect(mount('<app-part />', { imports: [OwnPart] })).rejects.toThrow(/NT0101.*hostDirectives/);
});

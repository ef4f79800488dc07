import { FormControl, Validators } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { mount } from '../../test-support/mount';

async function paste(template: string, text: string) {
  const control = new FormControl('', Validators.email);
  const { user } = await mount(template, { imports: [NtCustomInput], members: () => ({ control }) });
  await user.click(screen.getByRole('textbox'));
  await user.paste(text);
  return control;
}

describe.each([
  '<nt-custom-input label="Email" type="email" [formControl]="control" />',
  '<nt-custom-input label="Email" inputmode="email" [control]="control" />',
  '<nt-field><label ntLabel>Email</label><input ntControl type="email" [formControl]="control" /><nt-errors /></nt-field>',
])('%s', (template) => {
  it.each(['\u00a0ada@example.com', 'ada@example.com\u200b', '\ufeff\u202aada@example.com\u202c \u3000'])(
    'drops what cannot be seen at the ends of %j',
    async (text) => {
      const control = await paste(template, text);
      expect([control.value, control.valid]).toEqual(['ada@example.com', true]);
      expect(screen.getByRole('textbox')).toHaveValue('ada@example.com');
    },
  );
});

it('leaves the ends of other text alone', async () => {
  const control = await paste('<nt-custom-input label="Name" [formControl]="control" />', '\u00a0Ada ');
  expect(control.value).toBe('\u00a0Ada ');
});

// Storybook's controls are made from public names alone, and are held to the suite of the ready-made ones.
import { screen } from '@testing-library/dom';
import { Phone } from '../../../.storybook/pages/examples/phone-input';
import { Stars } from '../../../.storybook/pages/examples/star-rating';
import { reactive } from '../test-support/bindings';
import { describeOwnControl } from '../test-support/control-suite';
import { mount } from '../test-support/mount';

const star = (name: string) => screen.getByLabelText<HTMLInputElement>(name);
const box = (name: string) => screen.getByLabelText<HTMLInputElement>(name);

describeOwnControl({
  name: 'a star rating',
  imports: [Stars],
  model: 'value',
  template: (attributes, parts) => `<app-stars ${attributes}>${parts}</app-stars>`,
  empty: null,
  filled: 4,
  fill: (user) => user.click(star('4 stars')),
  read: () => Number(document.querySelector<HTMLInputElement>(':checked')?.value) || null,
  input: () => star('1 star'),
  named: () => screen.getByRole('radiogroup'),
  posted: [['answer', '4']],
});

describeOwnControl({
  name: 'a phone input of two parts',
  imports: [Phone],
  model: 'value',
  template: (attributes, parts) => `<app-phone ${attributes}>${parts}</app-phone>`,
  empty: '',
  filled: '+44 7700',
  fill: (user) => user.type(box('Country code'), '+44{Tab}7700'),
  read: () => `${box('Country code').value} ${box('Number').value}`.trim(),
  input: () => box('Country code'),
  named: () => screen.getByRole('group', { name: 'Answer' }),
  posted: [['answer', '+44 7700']],
});

it('says what half a phone number lacks, once focus has left both boxes', async () => {
  const { user } = await mount('<app-phone label="Phone" [formControl]="group.controls.answer" />', {
    imports: [Phone],
    members: () => reactive(''),
  });
  await user.type(box('Country code'), '44{Tab}');
  expect(box('Number')).not.toHaveAttribute('aria-invalid');
  await user.tab();
  expect(box('Number')).toHaveAccessibleDescription('Error: Enter the number in digits, like 7700 900123');
});

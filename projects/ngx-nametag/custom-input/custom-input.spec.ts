import { screen } from '@testing-library/dom';
import { mount } from '../test-support/mount';
import { NtCustomInput } from './public-api';

it.each([
  ['email', /Enter an email address/, '@example.com'],
  ['url', /Enter a web address/, '://example.com'],
])('refuses nonsense in an unbound %s box, until it is put right', async (type, message, rest) => {
  const { user, host } = await mount(
    `<form ntForm (ntSubmit)="sent()"><nt-custom-input label="Address" type="${type}" /><button>Send</button></form>`,
    { imports: [NtCustomInput], members: () => ({ sent: jest.fn() }) },
  );
  const box = screen.getByLabelText('Address');
  await user.type(box, 'https{Enter}');
  expect(host.sent).not.toHaveBeenCalled();
  expect(box).toHaveAccessibleDescription(message);
  await user.type(box, `${rest}{Enter}`);
  expect(host.sent).toHaveBeenCalledTimes(1);
});

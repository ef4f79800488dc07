import { screen } from '@testing-library/dom';
import { mount } from '../test-support/mount';
import { NtCustomInput } from './custom-input';

const start = (attributes: object) =>
  mount('<nt-custom-input label="Town" [inputAttributes]="attributes" />', {
    imports: [NtCustomInput],
    members: () => ({ attributes }),
  });

it('passes on what the field does not manage', async () => {
  await start({ list: 'towns', spellcheck: false, maxlength: 5, 'aria-details': 'more', title: undefined });
  const input = screen.getByLabelText('Town');
  const names = ['list', 'spellcheck', 'maxlength', 'aria-details', 'title'];
  expect(names.map((name) => input.getAttribute(name))).toEqual(['towns', 'false', '5', 'more', null]);
});

it.each(['onclick', 'ONFOCUS', 'id', 'class', 'aria-describedby', 'disabled', 'placeholder', 'two words'])(
  'refuses %s by name, and keeps the rest',
  async (name) => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await start({ [name]: 'theirs', 'data-cy': 'town' });
    expect(screen.getByLabelText('Town').outerHTML).not.toContain('theirs');
    expect(screen.getByLabelText('Town')).toHaveAttribute('data-cy', 'town');
    expect(error.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(`NT0111.*"${name}"`)]);
  },
);

import { signal } from '@angular/core';
import { screen, waitFor } from '@testing-library/dom';
import { NtPasswordInput } from 'ngx-nametag/password';
import { change, mount } from '../../test-support/mount';

it('keeps one live region in a dialog for as long as anything in it may speak', async () => {
  const { host, user } = await mount(
    `<dialog open>
      @for (name of names(); track name) { <nt-password-input [label]="name" /> }
    </dialog>`,
    { imports: [NtPasswordInput], members: () => ({ names: signal(['Old', 'New']) }) },
  );
  const regions = () => Array.from(document.querySelectorAll('dialog [aria-live]'), (region) => region.textContent);
  expect(regions()).toEqual(['']);

  await change(() => host.names.set(['New']));
  await user.click(screen.getByRole('button', { name: 'Show password' }));
  await waitFor(() => expect(regions()).toEqual(['Your password is visible']));

  await change(() => host.names.set([]));
  expect(regions()).toEqual([]);
  await change(() => host.names.set(['Old']));
  expect(regions()).toEqual(['']);
});

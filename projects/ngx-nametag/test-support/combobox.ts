import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormControl, FormGroup } from '@angular/forms';
import { screen } from '@testing-library/dom';
import { NtCombobox, NtOption } from 'ngx-nametag/combobox';
import { mount } from './mount';

export const input = () => screen.getByRole<HTMLInputElement>('combobox');
export const option = (name: string) => screen.getByRole('option', { name });
export const button = (name: string | RegExp) => screen.getByRole('button', { name });
export const listed = () => screen.queryAllByRole('option').map((each) => each.textContent.trim());
export const chips = () => [...document.querySelectorAll('.nt-chip')].map((chip) => chip.textContent.trim());

interface Scene {
  options?: unknown[];
  value?: unknown;
  content?: string;
  updateOn?: 'blur' | 'submit';
  members?: object;
}

/** A combobox named "Pick", in a reactive form with a Send button. */
export async function mountCombobox(attributes: string, scene: Scene = {}) {
  const { options = [], value = null, content = '', updateOn, members } = scene;
  const announce = jest.fn();
  const control = new FormControl(value, { updateOn });
  const mounted = await mount(
    `<form ntForm [formGroup]="group" (ntSubmit)="submitted(group.value.pick)">
      <nt-combobox label="Pick" formControlName="pick" [options]="options()" [loading]="loading()"
        (searchChange)="searches.push($event)" ${attributes}>${content}</nt-combobox>
      <button>Send</button>
    </form>`,
    {
      imports: [NtCombobox, NtOption],
      providers: [{ provide: LiveAnnouncer, useValue: { announce } }],
      members: () => ({
        group: new FormGroup({ pick: control }),
        options: signal(options),
        loading: signal(false),
        searches: [] as string[],
        submitted: jest.fn(),
        ...members,
      }),
    },
  );
  return { ...mounted, control, spoken: () => announce.mock.calls.map(([message]) => message) };
}

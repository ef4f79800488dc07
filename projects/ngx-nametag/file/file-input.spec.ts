import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { form } from '@angular/forms/signals';
import { fireEvent, screen } from '@testing-library/dom';
import { provideNametag } from 'ngx-nametag';
import { change, mount } from '../test-support/mount';
import { NtFileInput } from './public-api';

const file = (name: string, size = 1) => new File(['x'.repeat(size)], name);
const input = () => screen.getByLabelText('Evidence');
const choose = (...files: File[]) => change(() => fireEvent.change(input(), { target: { files } }));
const drop = (...files: File[]) => change(() => fireEvent.drop(input(), { dataTransfer: { files } }));
const button = (name: string) => screen.getByRole('button', { name });

async function start(attributes: string, files: File[] = [], parts = '') {
  const announce = jest.fn();
  const control = new FormControl(files, { nonNullable: true });
  const mounted = await mount(
    `<form ngNoForm ntForm><nt-file-input label="Evidence" [formControl]="control" ${attributes}>${parts}</nt-file-input></form>`,
    {
      imports: [NtFileInput],
      providers: [{ provide: LiveAnnouncer, useValue: { announce } }, provideNametag({ showErrors: 'submit' })],
      members: () => ({ control }),
    },
  );
  const spoken = () => announce.mock.calls.map(([message]) => message);
  return { ...mounted, control, spoken, names: () => control.value.map(({ name }) => name) };
}

describe('nt-file-input', () => {
  it('shows and speaks a refusal at once and only once, and keeps the good files', async () => {
    const { user, names, control, spoken } = await start('multiple accept=".jpg" maxSize="1000"');
    await change(() => input().focus());
    await drop(file('PHOTO.JPG'), file('scan.jpg', 1001));
    expect(names()).toEqual(['PHOTO.JPG']);
    expect(control.getError('fileSize')).toMatchObject({ names: 'scan.jpg', maxSize: 1000 });
    expect(input()).toHaveAccessibleDescription(/^Error: scan.jpg is larger than the limit of 1\skB$/);
    await user.click(document.body);
    expect(spoken()).toEqual(['Added PHOTO.JPG. Evidence: scan.jpg is larger than the limit of 1\u00a0kB']);
  });

  it("speaks a refusal in the app's own words, each time", async () => {
    const { spoken } = await start('accept=".jpg"', [], '<nt-error kind="fileType">Choose a photo</nt-error>');
    await choose(file('a.exe'));
    await choose(file('b.exe'));
    expect(spoken()).toEqual(['Evidence: Choose a photo', 'Evidence: Choose a photo']);
  });

  it('does not call a required field empty as well as refusing its file', async () => {
    await start('required accept=".jpg"');
    await choose(file('a.exe'));
    await change(() => fireEvent.submit(input().closest('form')!));
    expect(input()).toHaveAccessibleDescription('Error: a.exe is the wrong type of file. Choose from: JPG');
  });

  it.each<[string, (context: Awaited<ReturnType<typeof start>>) => Promise<unknown>]>([
    ['a good file is chosen', () => choose(file('b.jpg'))],
    ['it is dismissed', ({ user }) => user.click(button('Dismiss error'))],
    ['a file is removed', ({ user }) => user.click(button('Remove a.jpg'))],
    ['the app sets other files', ({ control }) => change(() => control.setValue([file('b.jpg')]))],
    ['the model is reset', ({ control }) => change(() => control.reset())],
  ])('is invalid after a refusal, until %s', async (_, act) => {
    const context = await start('accept=".jpg"', [file('a.jpg')]);
    await choose(file('a.exe'));
    expect(context.control.invalid).toBe(true);
    expect(context.names()).toEqual(['a.jpg']);
    await act(context);
    expect(context.control.valid).toBe(true);
    expect(input()).not.toHaveAttribute('aria-invalid');
  });

  it('reports a refusal to Signal Forms', async () => {
    const { host } = await mount('<nt-file-input label="Evidence" [formField]="tree" />', {
      imports: [NtFileInput],
      members: () => ({ tree: form(signal<File[]>([])) }),
    });
    await drop(file('a'), file('b'), file('c'));
    expect(host.tree().errors()).toMatchObject([{ kind: 'fileCount', count: 3, maxFiles: 1 }]);
    expect(input()).toHaveAccessibleDescription('Error: Choose only one file. There is no room for a, b, c');
  });

  it('judges files that the app set', async () => {
    const { control } = await start('multiple maxFiles="1" accept=".jpg"', [file('a.jpg'), file('b.exe')]);
    expect(control.errors).toMatchObject({ fileType: { names: 'b.exe' }, fileCount: { names: 'b.exe' } });
  });

  it('keeps its file when a cancelled picker empties the input', async () => {
    const { names, control } = await start('', [file('a.jpg')]);
    await choose();
    expect(names()).toEqual(['a.jpg']);
    expect(control.dirty).toBe(false);
  });

  it('takes no drop while read-only, and keeps the browser from opening the file', async () => {
    const { names } = await start('readonly', [file('a.jpg')]);
    expect(fireEvent.drop(input(), { dataTransfer: { files: [file('b.jpg')] } })).toBe(false);
    expect(names()).toEqual(['a.jpg']);
    expect(screen.queryByRole('button')).toBeNull();
  });

  it('keeps the focus when files are removed faster than the list is rendered', async () => {
    const { names } = await start('multiple', [file('a.txt'), file('b.txt')]);
    await change(() => {
      button('Remove b.txt').click();
      document.activeElement.click();
    });
    expect(names()).toEqual([]);
    expect(input()).toHaveFocus();
  });

  it('shows a file name as text', async () => {
    await start('', [file('<img src=x>.jpg')]);
    expect(screen.getByRole('listitem')).toHaveTextContent('<img src=x>.jpg');
  });

  it('names an entry of accept that browsers ignore', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await start('accept="jpg"');
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/^NT0501: "jpg"/), input());
  });
});

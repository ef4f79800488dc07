import { LiveAnnouncer } from '@angular/cdk/a11y';
import { signal } from '@angular/core';
import { FormControl } from '@angular/forms';
import { form, validate } from '@angular/forms/signals';
import { fireEvent, screen } from '@testing-library/dom';
import { provideNtMessages } from 'ngx-nametag';
import { BINDINGS } from '../test-support/bindings';
import { change, mount } from '../test-support/mount';
import { NtTextarea, countText } from './public-api';

const box = () => screen.getByRole<HTMLTextAreaElement>('textbox');
const count = () => document.querySelector('.nt-textarea-count');
const announce = jest.fn();

function start<T extends object>(attributes: string, members?: () => T, messages = {}) {
  announce.mockClear();
  return mount(`<nt-textarea label="Story" ${attributes} />`, {
    imports: [NtTextarea],
    providers: [{ provide: LiveAnnouncer, useValue: { announce } }, provideNtMessages(messages)],
    members,
  });
}

describe.each(BINDINGS)('the limit of nt-textarea with $name', (binding) => {
  it('keeps longer text whole, and stops a submit until it fits', async () => {
    const { host, user } = await mount(
      `<form ntForm ${binding.form} (ntSubmit)="submitted(get())">
        <nt-textarea label="Story" limit="2" ${binding.control('value')} /><button>Send</button>
      </form>`,
      { imports: [NtTextarea], members: () => binding.create('') },
    );
    await user.click(box());
    await user.paste('👩‍👩‍👧e\u0301x');
    await user.click(screen.getByText('Send'));
    expect(host.get()).toBe('👩‍👩‍👧e\u0301x');
    expect(count()).toHaveTextContent('You have 1 character too many');
    expect(box()).toHaveAccessibleDescription(/Error: Enter at most 2 characters/);
    expect(host.submitted).not.toHaveBeenCalled();

    await user.type(box(), '{Backspace}');
    await user.click(screen.getByText('Send'));
    expect(count()).toHaveTextContent('You have 0 characters remaining');
    expect(host.submitted.mock.calls).toEqual([['👩‍👩‍👧e\u0301']]);
  });
});

describe('nt-textarea', () => {
  afterEach(() => jest.useRealTimers());

  it('has no count and no description without a limit', async () => {
    await start('');
    expect(count()).toBeNull();
    expect(box()).not.toHaveAttribute('aria-describedby');
  });

  it('passes native attributes on', async () => {
    await start('rows="5" placeholder="Once" [spellcheck]="false" autocomplete="street-address"');
    expect(box()).toMatchObject({ rows: 5, placeholder: 'Once' });
    expect(box()).toHaveAttribute('spellcheck', 'false');
    expect(box()).toHaveAttribute('autocomplete', 'street-address');
  });

  it('follows a change of limit or unit, in the count and in the model', async () => {
    const { host } = await start('[formControl]="story" [limit]="limit()" [limitUnit]="unit()"', () => ({
      story: new FormControl('one two three'),
      limit: signal<number | null>(2),
      unit: signal('words'),
    }));
    expect(box()).toHaveAccessibleDescription('You can enter up to 2 words');
    expect(count()).toHaveTextContent('You have 1 word too many');
    expect(host.story.errors).toEqual({ textareaMaxWords: { kind: 'textareaMaxWords', limit: 2 } });
    await change(() => host.unit.set('codeUnits'));
    expect(count()).toHaveTextContent('You have 11 characters too many');
    expect(host.story.hasError('textareaMaxCharacters')).toBe(true);
    await change(() => host.limit.set(null));
    expect(count()).toBeNull();
    expect(host.story.valid).toBe(true);
  });

  it('counts what is on screen while the model waits for blur', async () => {
    const { host, user } = await start('[formControl]="story" limit="2"', () => ({
      story: new FormControl('', { updateOn: 'blur' }),
    }));
    await user.type(box(), 'abc');
    expect(count()).toHaveTextContent('1 character too many');
    expect(host.story.valid).toBe(true);
    await user.tab();
    expect(host.story.valid).toBe(false);
  });

  const overTwo = (text: string) => (countText(text) > 2 ? { kind: 'textareaMaxCharacters', limit: 2 } : null);
  it.each<[string, () => unknown]>([
    [
      'formControl',
      () => new FormControl('', ({ value }) => overTwo(value) && { textareaMaxCharacters: { limit: 2 } }),
    ],
    ['formField', () => form(signal(''), (path) => validate(path, ({ value }) => overTwo(value())))],
  ])('shows one error when the model of [%s] checks the same limit', async (directive, create) => {
    const { user } = await start(`[${directive}]="story" limit="2"`, () => ({ story: create() }));
    await user.type(box(), 'abc');
    await user.tab();
    expect(box()).toHaveAccessibleDescription('Error: Enter at most 2 characters You can enter up to 2 characters');
  });

  it("takes the app's words for the count", async () => {
    await start('limit="9" value="abc"', undefined, { textareaCharactersLeft: ({ count }: never) => `Noch ${count}` });
    expect(count()).toHaveTextContent('Noch 6');
  });

  it('says in development that a limit is no count', async () => {
    const error = jest.spyOn(console, 'error').mockImplementation();
    await start('limit="many"');
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/NT0301.*whole number/), box());
    expect(count()).toBeNull();
  });

  describe('speaking the count', () => {
    async function typeEvery(ms: number, attributes: string, texts: string[]) {
      await start(attributes);
      box().focus();
      jest.useFakeTimers();
      for (const value of texts) {
        fireEvent.input(box(), { target: { value } });
        jest.advanceTimersByTime(ms);
      }
    }

    it('speaks once, after fast typing has paused', async () => {
      await typeEvery(600, 'limit="10"', ['a', 'ab', 'abc', 'abcd']);
      expect(announce).not.toHaveBeenCalled();
      jest.advanceTimersByTime(5000);
      expect(announce.mock.calls).toEqual([['You have 6 characters remaining', 'polite']]);
    });

    it('does not repeat a count that has not changed', async () => {
      await typeEvery(2000, 'limit="10" limitUnit="words"', ['a', 'ab', 'ab c']);
      expect(announce.mock.calls.map(([text]) => text)).toEqual([
        'You have 9 words remaining',
        'You have 8 words remaining',
      ]);
    });

    it.each([
      ['over the next field', () => box().blur()],
      ['over a composition', () => fireEvent.compositionStart(box())],
    ])('does not speak %s', async (_, interrupt) => {
      await typeEvery(100, 'limit="10"', ['a']);
      interrupt();
      jest.advanceTimersByTime(5000);
      expect(announce).not.toHaveBeenCalled();
    });
  });
});

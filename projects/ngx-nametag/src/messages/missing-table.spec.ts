import { LOCALE_ID, Provider } from '@angular/core';
import { provideNtMessages } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import * as tables from 'ngx-nametag/locales';
import { mount } from '../../test-support/mount';

async function warningsIn(locale: string, ...providers: Provider[]) {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  await mount('<nt-custom-input label="A" /><nt-custom-input label="B" />', {
    imports: [NtCustomInput],
    providers: [{ provide: LOCALE_ID, useValue: locale }, providers],
  });
  return warn.mock.calls.map(([text]) => text);
}

afterEach(() => jest.restoreAllMocks());

it.each(Object.keys(tables).filter((name) => /^NT_MESSAGES_(?!EN)/.test(name)))('names %s, once', async (name) => {
  const warnings = await warningsIn(`${name.slice(-2).toLowerCase()}-CH`);
  expect(warnings).toEqual([expect.stringMatching(`^NT0202.*provideNtMessages\\(${name}\\)`)]);
});

it('says what to do for a language that has no table', async () => {
  expect(await warningsIn('cy')).toEqual([expect.stringContaining('Translate NT_MESSAGES_EN')]);
});

it.each([
  ['en-GB', []],
  ['de', provideNtMessages(tables.NT_MESSAGES_DE)],
])('says nothing in %s when the messages match', async (locale, providers) => {
  expect(await warningsIn(locale, providers)).toEqual([]);
});

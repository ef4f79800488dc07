import { NtColorInput } from 'ngx-nametag/color';
import { NtNumberInput } from 'ngx-nametag/number';
import { NtPasswordInput } from 'ngx-nametag/password';
import {
  NtColorInputHarness,
  NtNumberInputHarness,
  NtPasswordInputHarness,
  NtTextareaHarness,
} from 'ngx-nametag/testing';
import { NtTextarea } from 'ngx-nametag/textarea';
import { load } from '../../test-support/harness-loader';

it("reads a textarea's count, which is no hint", async () => {
  const { loader } = await load('<nt-textarea label="Bio" limit="5" /><nt-textarea label="Note" />', [NtTextarea]);
  const [bio, note] = await loader.getAllHarnesses(NtTextareaHarness);
  await bio.setValue('abc');
  expect([await bio.getCount(), await note.getCount()]).toEqual(['You have 2 characters remaining', null]);
  expect(await bio.getHints()).toEqual([]);
});

it('shows and hides a password', async () => {
  const { loader } = await load('<nt-password-input label="Password" />', [NtPasswordInput]);
  const password = await loader.getHarness(NtPasswordInputHarness);
  await password.toggleReveal();
  expect(await password.isRevealed()).toBe(true);
  await password.toggleReveal();
  expect(await password.isRevealed()).toBe(false);
});

it('steps a number, and types what is none', async () => {
  const { loader } = await load('<nt-number-input label="Price" locale="de" step="0.5" [value]="1" />', [
    NtNumberInput,
  ]);
  const price = await loader.getHarness(NtNumberInputHarness);
  await price.stepUp();
  expect(await price.getValue()).toBe('1,5');
  await price.stepDown();
  expect(await price.getValue()).toBe('1');
  await price.setValue('lots');
  await price.blur();
  expect([await price.getValue(), await price.getErrors()]).toEqual([
    'lots',
    [expect.stringMatching(/^Enter a number/)],
  ]);
});

it('picks a colour with the swatch', async () => {
  const { loader } = await load('<nt-color-input label="Ink" />', [NtColorInput]);
  const ink = await loader.getHarness(NtColorInputHarness);
  await ink.pick('#102030');
  expect(await ink.getValue()).toBe('#102030');
});

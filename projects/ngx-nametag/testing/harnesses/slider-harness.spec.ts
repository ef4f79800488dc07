import { NtSlider } from 'ngx-nametag/slider';
import { NtSliderHarness } from 'ngx-nametag/testing';
import { load } from '../../test-support/harness-loader';

it('moves a range past where it stood, either way, and refuses one number for it', async () => {
  const { loader } = await load('<nt-slider label="Price" range [value]="[20, 40]" />', [NtSlider]);
  const price = await loader.getHarness(NtSliderHarness);
  await price.setValue([60, 80]);
  expect(await price.getValueText()).toBe('60 – 80');
  await price.setValue([5, 10]);
  expect(await price.getValue()).toEqual([5, 10]);
  await expect(price.setValue(5)).rejects.toThrow('"Price" takes a pair of numbers.');
});

import { FormControl, Validators } from '@angular/forms';
import { provideNametag } from 'ngx-nametag';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtRadio } from 'ngx-nametag/radio';
import { component, mount } from '../../test-support/mount';

const LABEL = '<label ntLabel>A</label>';
const STAMP = '<ng-template #hint><nt-hint>B</nt-hint></ng-template>';

it.each([
  ['a part outside any field', '<nt-hint>A</nt-hint>', /^NT0101: nt-hint is outside any field/],
  [
    "a template stamped without the outlet's injector",
    `${STAMP}<nt-custom-input label="A"><ng-container [ngTemplateOutlet]="hint" /></nt-custom-input>`,
    /^NT0101.*ngTemplateOutletInjector="outlet"/,
  ],
  ['a shell around ng-content', '<nt-shell><nt-hint>A</nt-hint></nt-shell>', /^NT0101.*hostDirectives/],
  [
    'such a shell inside another field',
    '<nt-custom-input label="A"><nt-shell><nt-hint>B</nt-hint></nt-shell></nt-custom-input>',
    /^NT0102.*hostDirectives/,
  ],
  ['two controls in one field', `<nt-field>${LABEL}<input ntControl /><input ntControl /></nt-field>`, /^NT0103/],
  ['a nameless control', '<nt-custom-input />', /^NT0104/],
  ['an error with no text', '<nt-custom-input label="A"><nt-error /></nt-custom-input>', /^NT0105/],
  [
    'an error that nothing prints',
    `<nt-field>${LABEL}<input ntControl [formControl]="touched" /></nt-field>`,
    /^NT0105.*\(required\)/,
  ],
  ['a radio outside any group', '<nt-radio value="a" label="A" />', /^NT0106/],
  ['a summary outside any form', '<nt-error-summary />', /^NT0107/],
])('names the fix for %s, once', async (_, template, message) => {
  const error = jest.spyOn(console, 'error').mockImplementation();
  const touched = new FormControl('', Validators.required);
  touched.markAsTouched();
  await mount(template, {
    imports: [NtCustomInput, NtRadio, NtErrorSummary, component('nt-shell', '<nt-field><ng-content /></nt-field>')],
    members: () => ({ touched }),
  });
  expect(error.mock.calls.map(([text]) => text)).toEqual([expect.stringMatching(message)]);
});

it('refuses an unknown showErrors', () => {
  expect(() => provideNametag({ showErrors: 'blur' as 'touched' })).toThrow(/NT0201: showErrors is "blur"/);
});

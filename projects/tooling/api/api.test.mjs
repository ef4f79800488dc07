import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { brokenPromises } from './promises.mts';
import { checkAgainstReleases } from './releases.mts';
import { checkClassDepth, checkPrivateExports } from './shape.mts';

const released = (name) => readFileSync(`${import.meta.dirname}/released/0.1.0/${name}.md`, 'utf8');

function brokenBy(name, from, to) {
  const changed = released(name).replaceAll(from, to);
  assert.notEqual(changed, released(name));
  return brokenPromises(released(name), changed);
}

describe('the comparison with a release', () => {
  const breaks = [
    ['src', 'export const UNIQUE_ID:', 'const UNIQUE_ID:', 'UNIQUE_ID is exported'],
    ['src', '"nt-field, [ntField]"', '"nt-field"', 'NtField has the selector [ntField]'],
    ['src', "'touched' | ", '', "NtConfig#showErrors allows 'touched'"],
    ['src', 'showErrors?:', 'showErrors:', 'NtConfig#showErrors may be left out'],
    ['src', 'input?: NtConfig', 'input: NtConfig', 'provideNametag can be called with 0 argument(s)'],
    ['src', 'export abstract class NtIdGenerator', 'export interface NtIdGenerator', 'NtIdGenerator is a value'],
    ['checkbox', '"alias": "hint"', '"alias": "help"', 'NtCheckboxGroup has the input hint'],
    ['checkbox', '"label"; "required": false', '"label"; "required": true', 'NtCheckbox works without the input label'],
    ['checkbox', '"touch": "touch";', '', 'NtCheckbox has the output touch'],
    ['checkbox', 'reset(): void;', '', 'NtCheckboxGroup#reset exists'],
    ['checkbox', 'hint?: string | null;', 'readonly hint: InputSignal<string>;', 'NtCheckbox#hint can be set'],
    ['checkbox', 'checked: ModelSignal', 'checked: InputSignal', 'NtCheckbox#checked is a writable signal'],
    ['checkbox', 'implements FormCheckboxControl, ', 'implements ', 'NtCheckbox is a FormCheckboxControl'],
    ['number', '"[ntPrefix]",', '', 'NtNumberInput projects [ntPrefix]'],
    ['testing', 'TextHarness extends NtControlHarness', 'TextHarness', 'NtFieldHarness is a NtControlHarness'],
    ['styles', '--nt-gap\n', '', '--nt-gap exists'],
    ['nametag-audit', '--skip\n', '', '--skip exists'],
    ['nametag-audit', "'minor' | ", '', "Severity allows 'minor'"],
  ];
  for (const [name, from, to, promise] of breaks) {
    it(`notices when it is no longer so that ${promise}`, () => {
      assert.ok(brokenBy(name, from, to).includes(promise));
    });
  }

  const harmless = {
    'a renamed base class': ['checkbox', 'BoundControl', 'Control'],
    'a dropped lifecycle hook': ['src', ' implements AfterViewChecked', ''],
    'an accessor in place of a member': [
      'checkbox',
      'hint?: string | null;',
      'get hint(): string; set hint(text: string);',
    ],
    'a further choice': ['src', "'touched' | ", "'touched' | 'never' | "],
    'a further optional parameter': ['src', 'input?: NtConfig', 'input?: NtConfig, more?: number'],
  };
  for (const [what, change] of Object.entries(harmless)) {
    it(`allows ${what}`, () => assert.deepEqual(brokenBy(...change), []));
  }

  it('notices an entry point that is gone', () => {
    assert.ok(checkAgainstReleases(new Map()).some((problem) => problem.includes('NtSwitch is exported')));
  });
});

describe('the shape of the library', () => {
  const privateExports = (count) =>
    `export { NtField, ${Array.from({ length: count }, (_, i) => `A${i} as ɵA${i}`)} };`;

  it('allows 12 private exports, and refuses 13', () => {
    assert.deepEqual(checkPrivateExports(privateExports(12)), []);
    assert.match(checkPrivateExports(privateExports(13))[0], /has 13 private exports/);
  });

  it('allows a control with two base classes, and refuses one with three', () => {
    assert.deepEqual(checkClassDepth(released('radio')), []);
    const deeper = released('radio').replace('class BaseControl ', 'class Root {} class BaseControl extends Root ');
    assert.deepEqual(checkClassDepth(deeper), [
      'NtRadioGroup extends BoundControl extends BaseControl extends Root: a control may have 2 base classes.',
    ]);
  });
});

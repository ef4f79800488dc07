import type { Severity } from './finding';

/** Our own rules. docs/audit-rules.md has an entry for each. */
export const RULES: Record<string, { severity: Severity; fix: string }> = {
  'duplicate-id': { severity: 'serious', fix: 'Give each element an id of its own.' },
  'dangling-reference': { severity: 'serious', fix: 'Refer to an id only while its element is in the page.' },
  'group-unnamed': { severity: 'serious', fix: 'Use a fieldset with a legend, or a group role with aria-labelledby.' },
  'radio-name-shared': { severity: 'critical', fix: 'Give each radio group a name attribute of its own.' },
  'premature-error': {
    severity: 'moderate',
    fix: 'Expose an error only after the field is left or the form is submitted.',
  },
  'error-not-linked': { severity: 'serious', fix: "List the error's id in the control's aria-describedby." },
  'invalid-not-exposed': { severity: 'serious', fix: 'Set aria-invalid="true" on the control while its error shows.' },
  'invalid-without-message': {
    severity: 'serious',
    fix: 'Show what is wrong in text, and link it with aria-describedby.',
  },
  'focus-not-moved': { severity: 'serious', fix: 'Move focus to an error summary, or to the first invalid control.' },
};

export function checkRuleNames(names: string[]): void {
  if (!names.length) return;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, and seldom needed outside the page
  const axe = require('axe-core') as typeof import('axe-core');
  const known = [...Object.keys(RULES), ...axe.getRules().map(({ ruleId }) => ruleId)];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`Cannot disable "${unknown}": there is no such rule.`);
}

import type { Severity } from './finding';

interface Rule {
  severity: Severity;
  title: string;
  description: string;
  fix: string;
}

/** Our own rules. docs/audit-rules.md has an entry for each. */
export const RULES: Record<string, Rule> = {
  'duplicate-id': {
    severity: 'serious',
    title: 'Ids must be unique',
    description: 'Two elements have the same id, so a label or an ARIA reference reaches only the first.',
    fix: 'Give each element an id of its own.',
  },
  'dangling-reference': {
    severity: 'serious',
    title: 'References must lead to an element',
    description: 'A label or an ARIA relation names an id that no element has.',
    fix: 'Refer to an id only while its element is in the page.',
  },
  'group-unnamed': {
    severity: 'serious',
    title: 'Related controls must be in a named group',
    description: 'Radios, checkboxes or other related controls have no named group, so their question is not read out.',
    fix: 'Use a fieldset with a legend, or a group role with aria-labelledby.',
  },
  'radio-name-shared': {
    severity: 'critical',
    title: 'Radio groups must not share a name',
    description: 'Radios for different questions have one name, so answering one question clears the other.',
    fix: 'Give each radio group a name attribute of its own.',
  },
  'premature-error': {
    severity: 'moderate',
    title: 'An untouched field must not have an error',
    description: 'An empty field is exposed as invalid, or has an error, before anyone has touched it.',
    fix: 'Expose an error only after the field is left or the form is submitted.',
  },
  'error-not-linked': {
    severity: 'serious',
    title: 'An error must be linked to its field',
    description: "An error is shown for a field, but is in neither the field's name nor its description.",
    fix: "List the error's id in the control's aria-describedby.",
  },
  'invalid-not-exposed': {
    severity: 'serious',
    title: 'A field with an error must be exposed as invalid',
    description:
      'After a submit, a field has an error or has turned red, but is not invalid in the accessibility tree.',
    fix: 'Set aria-invalid="true" on the control while its error shows.',
  },
  'invalid-without-message': {
    severity: 'serious',
    title: 'An invalid field must have a message',
    description: 'After a submit, a field is marked as invalid, but no text says why.',
    fix: 'Show what is wrong in text, and link it with aria-describedby.',
  },
  'focus-not-moved': {
    severity: 'serious',
    title: 'A failed submit must move focus',
    description: 'A submit shows errors, but focus goes to neither a summary nor an invalid field.',
    fix: 'Move focus to an error summary, or to the first invalid control.',
  },
  'silent-refusal': {
    severity: 'serious',
    title: 'A refused submit must say why',
    description: 'A form that is not valid is not sent, and nothing on the page says so.',
    fix: 'Show an error for each invalid field on submit, and move focus to the first or to a summary.',
  },
};

export function checkRuleNames(names: string[]): void {
  if (!names.length) return;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- large, and seldom needed outside the page
  const axe = require('axe-core') as typeof import('axe-core');
  const known = [...Object.keys(RULES), ...axe.getRules().map(({ ruleId }) => ruleId)];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`Cannot disable "${unknown}": there is no such rule.`);
}

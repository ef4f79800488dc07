import { signal } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { CONTROLS, Control, PARSING, WITH_LIMIT, leave } from '../../test-support/controls';
import { change, mount } from '../../test-support/mount';

/** A form whose autosave notes each value that it is told is valid. */
async function startAutosave(control: Control, binding: string, value = control.empty) {
  const answer = new FormControl(value);
  const group = new FormGroup({ answer });
  const page = await mount(
    `<form ntForm [formGroup]="group">${control.template(`${binding} ${control.limit?.attributes ?? ''}`)}</form>`,
    { imports: control.imports, members: () => ({ group, limit: signal(control.limit?.values[0]) }) },
  );
  const saved: unknown[] = [];
  const statuses: string[] = [];
  group.valueChanges.subscribe(() => group.valid && saved.push(answer.value));
  group.statusChanges.subscribe((status) => statuses.push(status));
  return { ...page, answer, group, saved, statuses };
}

describe.each(['formControlName="answer"', '[formControl]="group.controls.answer"'])('with %s', (binding) => {
  describe.each(WITH_LIMIT)('the limit of $name', (control) => {
    const [allowed, beyond] = control.values;

    it('keeps an autosave from storing an entry that breaks it', async () => {
      const { root, saved, statuses } = await startAutosave(control, binding);
      await change(() => control.enter(root, control.entries[0]));
      await change(() => control.enter(root, control.entries[1]));
      expect(saved).toEqual([allowed]);
      expect(statuses).toEqual(['VALID', 'INVALID']);
    });

    it('counts at once after patchValue, both ways', async () => {
      const { group } = await startAutosave(control, binding);
      group.patchValue({ answer: beyond });
      expect(group.valid).toBe(false);
      group.patchValue({ answer: allowed });
      expect(group.valid).toBe(true);
    });

    it('tells the form when it changes', async () => {
      const { host, statuses } = await startAutosave(control, binding, beyond);
      await change(() => host.limit.set(control.limit!.values[1]));
      await change(() => host.limit.set(control.limit!.values[0]));
      expect(statuses).toEqual(['VALID', 'INVALID']);
    });
  });

  describe.each(PARSING)('text that $name cannot read', (control) => {
    const enterNonsense = (root: Element) => change(() => (control.enter(root, control.unreadable!), leave()));

    it('keeps an autosave from storing an empty value', async () => {
      const { root, saved, statuses } = await startAutosave(control, binding, control.values[0]);
      await enterNonsense(root);
      expect(saved).toEqual([]);
      expect(new Set(statuses)).toEqual(new Set(['INVALID']));
    });

    it('tells the form, although the value stays null', async () => {
      const { root, answer, statuses } = await startAutosave(control, binding);
      await enterNonsense(root);
      expect(statuses.at(-1)).toBe('INVALID');
      expect(answer.dirty).toBe(true);
      await change(() => (control.enter(root, ''), leave()));
      expect(statuses.at(-1)).toBe('VALID');
    });

    it("stays an error after the app's setValidators", async () => {
      const { root, answer, statuses } = await startAutosave(control, binding);
      await enterNonsense(root);
      await change(() => (answer.setValidators(Validators.nullValidator), answer.updateValueAndValidity()));
      expect(answer.valid).toBe(false);
      expect(statuses.at(-1)).toBe('INVALID');
    });
  });
});

it.each(CONTROLS)('$name follows the model that setControl gives it, though both are empty', async (control) => {
  const { root, group } = await startAutosave(control, 'formControlName="answer"');
  const next = new FormControl(control.empty, () => ({ refused: 'Try again' }));
  await change(() => group.setControl('answer', next));
  await change(() => next.markAsTouched());
  expect(root.querySelector('nt-errors')).toHaveTextContent('Try again');
});

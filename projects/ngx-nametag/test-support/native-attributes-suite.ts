import { signal } from '@angular/core';
import type { ControlCase } from './control-case';
import { change, mount } from './mount';

/** What an author writes on a ready-made control as on a native input. */
export function describeNativeAttributes(control: ControlCase) {
  const start = <T extends object>(attributes: string, members: T) =>
    mount(`${control.template(`label="Answer" ${attributes}`, '')}<button id="after">After</button>`, {
      imports: control.imports,
      members: () => members,
    });

  describe(`${control.name} as a native input`, () => {
    it('takes focus by autofocus, and tells once of focus and once of blur', async () => {
      const heard: string[] = [];
      const { user, root } = await start(
        `autofocus tabindex="0" (focus)="heard.push('focus')" (blur)="heard.push('blur')"`,
        { heard },
      );
      expect(control.input()).toHaveFocus();
      expect(root.querySelectorAll('[autofocus]')).toHaveLength(1);
      expect(root.querySelector('.nt-field')).not.toHaveAttribute('tabindex');
      for (let presses = 0; presses < 9 && document.activeElement?.id !== 'after'; presses++) await user.tab();
      expect(heard).toEqual(['focus', 'blur']);
    });

    it('passes on tabindex and inputAttributes, and takes them back', async () => {
      const index = signal<number | null>(-1);
      const attributes = signal<object>({ 'data-cy': 'answer', translate: 'no' });
      await start('[tabindex]="index()" [inputAttributes]="attributes()"', { index, attributes });
      const receiver = control.grid ?? control.input;
      const read = () => [
        control.input().getAttribute('tabindex'),
        ...['data-cy', 'translate'].map((name) => receiver().getAttribute(name)),
      ];
      expect(read()).toEqual(['-1', 'answer', 'no']);
      await change(() => {
        index.set(null);
        attributes.set({ 'data-cy': 0 });
      });
      expect(read()).toEqual([control.grid ? '0' : null, '0', null]);
    });
  });
}

import { Component, WritableSignal, forwardRef, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import fc from 'fast-check';
import { NtCheckbox } from 'ngx-nametag/checkbox';
import { NtCustomInput } from 'ngx-nametag/custom-input';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { PARTS, change, mount } from '../../test-support/mount';

const KINDS = ['hint', 'error', 'wrapper', 'native', 'input', 'checkbox', 'radios'] as const;

interface Item {
  kind: (typeof KINDS)[number];
  name: string;
  children: WritableSignal<Item[]>;
  control: FormControl;
}

/** Each level is a component of its own, refreshed alone when its signal changes. */
@Component({
  selector: 'nt-item',
  imports: [PARTS, ReactiveFormsModule, NtCheckbox, NtCustomInput, NtRadio, NtRadioGroup, forwardRef(() => Items)],
  template: `
    @let it = item();
    @switch (it.kind) {
      @case ('hint') {
        <nt-hint>{{ it.name }}</nt-hint>
      }
      @case ('error') {
        <nt-error kind="required">{{ it.name }}</nt-error>
      }
      @case ('wrapper') {
        <nt-items [parent]="it" />
      }
      @case ('native') {
        <nt-field
          ><label ntLabel>{{ it.name }}</label
          ><nt-items [parent]="it" /><input ntControl [formControl]="it.control" /><nt-errors
        /></nt-field>
      }
      @case ('input') {
        <nt-custom-input [label]="it.name" [control]="it.control"><nt-items [parent]="it" /></nt-custom-input>
      }
      @case ('checkbox') {
        <nt-checkbox [label]="it.name" [formControl]="it.control"><nt-items [parent]="it" /></nt-checkbox>
      }
      @case ('radios') {
        <nt-radio-group label="Group" [formControl]="it.control"
          ><nt-items [parent]="it" /><nt-radio [label]="it.name" value="a"
        /></nt-radio-group>
      }
    }
  `,
})
class ItemView {
  readonly item = input.required<Item>();
}

@Component({
  selector: 'nt-items',
  imports: [ItemView],
  template: '@for (item of parent().children(); track item) {<nt-item [item]="item" />}',
})
class Items {
  readonly parent = input.required<Item>();
}

const make = (kind: Item['kind'], name: string): Item => ({
  kind,
  name,
  children: signal([]),
  control: new FormControl(null, Validators.required),
});
const isPart = ({ kind }: Item) => kind === 'hint' || kind === 'error';
const all = (item: Item): Item[] => [item, ...item.children().flatMap(all)];
const partsOf = (item: Item): Item[] =>
  item.children().flatMap((child) => (isPart(child) ? child : child.kind === 'wrapper' ? partsOf(child) : []));

/** What the model says that a field's description is. */
function expected(field: Item): string[] {
  const parts = partsOf(field);
  const failing = field.control.touched && field.control.invalid;
  const shown = parts.flatMap(({ kind, name }) => (kind === 'hint' ? name : failing ? `Error: ${name}` : []));
  if (!failing || parts.some(({ kind }) => kind === 'error')) return shown;
  const fallback = 'Error: This field is required';
  return field.kind === 'radios' ? [fallback, ...shown] : [...shown, fallback];
}

function verify(root: HTMLElement, tree: Item) {
  const ids = Array.from(root.querySelectorAll('[id]'), ({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  for (const name of ['for', 'aria-describedby', 'aria-labelledby']) {
    const references = Array.from(root.querySelectorAll(`[${name}]`)).flatMap((e) => e.getAttribute(name)!.split(' '));
    expect(references.filter((id) => !ids.includes(id))).toEqual([]);
  }
  const labels = Array.from(root.querySelectorAll('label'));
  for (const field of all(tree).filter((item) => !isPart(item) && item.kind !== 'wrapper')) {
    const control = document.getElementById(labels.find((label) => label.textContent === field.name)!.htmlFor)!;
    const listed = control.getAttribute('aria-describedby')?.split(' ') ?? [];
    const texts = listed.map((id) => document.getElementById(id)!.textContent.replace(/\s+/g, ' ').trim());
    expect([field.name, texts]).toEqual([field.name, expected(field)]);
  }
}

const step = fc.record({
  action: fc.constantFrom('add', 'add', 'add', 'add', 'remove', 'move', 'reverse', 'rotate', 'touch', 'touch', 'fill'),
  kind: fc.constantFrom('hint', 'error', ...KINDS),
  a: fc.nat(1000),
  b: fc.nat(1000),
});

it('keeps ids unique, references whole and descriptions exact, whatever is added, removed, moved or nested', async () => {
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 40 }), async (steps) => {
    TestBed.resetTestingModule();
    const tree = make('input', 'root');
    const { root } = await mount('<nt-item [item]="tree" />', { imports: [ItemView], members: () => ({ tree }) });
    for (const [n, { action, kind, a, b }] of steps.entries()) {
      const parents = all(tree).filter((item) => !isPart(item));
      const { children, control } = parents[a % parents.length];
      const chosen = children()[b % children().length];
      await change(() => {
        if (action === 'add') children.update((list) => list.toSpliced(b % (list.length + 1), 0, make(kind, `n${n}`)));
        if (action === 'reverse') children.update((list) => list.toReversed());
        if (action === 'rotate') children.update((list) => [...list.slice(1), ...list.slice(0, 1)]);
        if (action === 'touch') control.markAsTouched();
        if (action === 'fill') control.setValue(control.value ? null : 'a');
        if (chosen && (action === 'remove' || action === 'move'))
          children.update((list) => list.filter((i) => i !== chosen));
        if (chosen && action === 'move') {
          const homes = all(tree).filter((item) => !isPart(item));
          homes[b % homes.length].children.update((list) => [chosen, ...list]);
        }
      });
      verify(root, tree);
    }
  });
  await fc.assert(property, { seed: 20261220, numRuns: 25, endOnFailure: true });
}, 300_000);

import { resource, signal } from '@angular/core';
import { applyEach, debounce, disabled, form, hidden, readonly, required, validateAsync } from '@angular/forms/signals';
import { screen } from '@testing-library/dom';
import { NtErrorSummary } from 'ngx-nametag/error-summary';
import { NtRadio, NtRadioGroup } from 'ngx-nametag/radio';
import { CONTROLS, PARSING, WITH_LIMIT, controlNamed, firstInput, leave } from '../../test-support/controls';
import { change, mount } from '../../test-support/mount';

const send = () => screen.getByText('Send');
const lines = () => Array.from(document.querySelectorAll('nt-error-summary li'), (item) => item.textContent.trim());

function start<T extends object>(content: string, imports, members: () => T, attributes = '[formRoot]="tree"') {
  return mount(
    `<form ntForm ${attributes} (ntSubmit)="sent()"><nt-error-summary />${content}<button>Send</button></form>`,
    { imports: [...imports, NtErrorSummary], members: () => ({ ...members(), sent: jest.fn() }) },
  );
}

describe.each([
  ['readonly', readonly],
  ['hidden', hidden],
  ['disabled', disabled],
])('a field that the schema makes %s', (_, rule) => {
  // Angular warns of a hidden field that is on the page.
  beforeEach(() => void jest.spyOn(console, 'warn').mockImplementation());

  async function startWith(control, value: unknown, rules: (path) => void, attributes = '') {
    const applies = signal(false);
    const page = await start(control.template(`[formField]="tree.answer" ${attributes}`), control.imports, () => ({
      limit: signal(control.limit?.values[0]),
      tree: form(signal({ answer: value }), (path) => {
        rules(path.answer);
        rule(path.answer, { when: applies });
      }),
    }));
    async function expectSubmit() {
      await change(() => applies.set(true));
      await page.user.click(send());
      expect(page.host.tree().valid()).toBe(true);
      expect(page.host.sent).toHaveBeenCalledTimes(1);
      expect(page.root.querySelector('[aria-invalid]')).toBeNull();
    }
    return { ...page, expectSubmit };
  }

  it.each(CONTROLS)('is submitted although $name is required and empty', async (control) => {
    const { expectSubmit } = await startWith(control, control.empty, required);
    await expectSubmit();
  });

  it.each(WITH_LIMIT)('is submitted although the limit of $name is broken', async (control) => {
    const { attributes, ownInput, rule, values } = control.limit!;
    const rules = (path) => ownInput || rule(path, () => values[0]);
    const { expectSubmit } = await startWith(control, control.values[1], rules, ownInput ? attributes : '');
    await expectSubmit();
  });

  it.each(PARSING)('is submitted although $name cannot read its text', async (control) => {
    const { root, expectSubmit } = await startWith(control, null, () => undefined);
    await change(() => (control.enter(root, control.unreadable!), leave()));
    await expectSubmit();
  });
});

describe.each(CONTROLS)('$name', (control) => {
  const [first, second] = control.values;
  const enter = (root: Element, index: number) => change(() => (control.enter(root, control.entries[index]), leave()));
  const reset = (root: Element) => change(() => root.querySelector('form')!.reset());

  it.each(['[formRoot]="tree"', 'ngNoForm'])("never resets a row to another's value, with %s", async (attributes) => {
    const rows = signal([{ answer: first }, { answer: control.empty }]);
    const { root, host } = await start(
      control.template('[formField]="tree[row()].answer"'),
      control.imports,
      () => ({ tree: form(rows), row: signal(0) }),
      attributes,
    );
    await change(() => host.row.set(1));
    await enter(root, 1);
    expect(rows()[1].answer).toEqual(second);
    await reset(root);
    expect(rows()).toMatchObject([{ answer: first }, { answer: control.empty }]);
    expect(control.read(root)).toEqual(control.empty);
  });

  it('never resets a record that was loaded later to the one before', async () => {
    const model = signal({ answer: first });
    const { root } = await start(control.template('[formField]="tree.answer"'), control.imports, () => ({
      tree: form(model),
    }));
    await change(() => model.set({ answer: control.empty }));
    await enter(root, 1);
    await reset(root);
    expect(model().answer).toEqual(control.empty);
    expect(control.read(root)).toEqual(control.empty);
  });

  it('can leave its array while it has focus, an entry and an error', async () => {
    const rows = signal([{ answer: control.empty }, { answer: control.empty }]);
    const { root, host, user } = await start(
      `@for (row of tree; track row) { <div class="row">${control.template('[formField]="row.answer"')}</div> }`,
      control.imports,
      () => ({
        tree: form(rows, (path) => applyEach(path, ({ answer }) => (required(answer), debounce(answer, 'blur')))),
      }),
    );
    await user.click(send());
    const row = root.querySelector('.row')!;
    await change(() => control.enter(row, control.unreadable ?? control.entries[0]));
    // Chromium blurs an element as it is removed, and jsdom does not.
    await change(() => (rows.update((list) => list.slice(1)), firstInput(row).blur()));
    expect(rows()).toMatchObject([{ answer: control.empty }]);
    expect(lines()).toHaveLength(host.tree().invalid() ? 1 : 0);
  });
});

describe('a native reset', () => {
  const text = controlNamed('nt-custom-input');

  it('also takes back the edits of fields that have left the page, and of plain inputs', async () => {
    const model = signal({ rows: [{ name: 'Ada' }, { name: 'Grace' }], plain: 'Plain', step: 'Step' });
    const loaded = JSON.parse(JSON.stringify(model()));
    const { root, host, user } = await start(
      `<nt-custom-input label="Name" [formField]="tree.rows[row()].name" />
      <input aria-label="Plain" [formField]="tree.plain" />
      @if (row() === 0) { <nt-custom-input label="Step" [formField]="tree.step" /> }`,
      text.imports,
      () => ({ tree: form(model), row: signal(0) }),
    );
    for (const label of ['Name', 'Plain', 'Step']) await user.type(screen.getByLabelText(label), '!');
    await change(() => host.row.set(1));
    await user.type(screen.getByLabelText('Name'), '?');
    await change(() => root.querySelector('form')!.reset());
    expect(JSON.parse(JSON.stringify(model()))).toEqual(loaded);
    expect(screen.getByLabelText('Name')).toHaveValue('Grace');
    expect(screen.getByLabelText('Plain')).toHaveValue('Plain');
    expect(host.tree().dirty() || host.tree().touched()).toBe(false);
  });
});

describe('an async validator on a field that is not on the page', () => {
  it.each([
    ['submits', undefined, []],
    ['lists its error', { kind: 'taken', message: 'Taken' }, ['away: Taken']],
  ])('%s as soon as it answers', async (_, error, expected) => {
    const name = signal('');
    const { promise, resolve: answer } = Promise.withResolvers();
    const { host } = await start('', [], () => ({
      tree: form(signal({ away: '' }), (path) =>
        validateAsync(path.away, {
          params: () => name() || undefined,
          factory: (params) => resource({ params, loader: () => promise }),
          onSuccess: (result: { error? }) => result.error,
          onError: () => undefined,
        }),
      ),
    }));
    // The app is not stable while the resource loads, so `settle` would never end.
    name.set('Ada');
    send().click();
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect(host.sent).not.toHaveBeenCalled();
    await change(() => answer({ error }));
    expect(host.sent).toHaveBeenCalledTimes(error ? 0 : 1);
    expect(lines()).toEqual(expected);
  });
});

describe('a yes or no question whose "No" is false', () => {
  const QUESTION = `<nt-radio-group label="Smoker" [formField]="tree.smoker">
    <nt-radio [value]="true" label="Yes" /><nt-radio [value]="false" label="No" />
  </nt-radio-group>`;
  const ask = (rule: (path) => void) =>
    start(QUESTION, [NtRadioGroup, NtRadio], () => ({
      tree: form(signal({ smoker: null as boolean | null }), (path) => rule(path.smoker)),
    }));

  it('is told the way out when `required` refuses "No"', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation();
    const { user } = await ask(required);
    await user.click(screen.getByLabelText('No'));
    expect(logged.mock.calls).toEqual([[expect.stringMatching(/^NT0109: .*when/), expect.any(Element)]]);
  });

  it('takes "No" as an answer, and still wants one, with the rule from the manual', async () => {
    const { user, host } = await ask((path) => required(path, { when: ({ value }) => value() !== false }));
    await user.click(send());
    expect(lines()).toEqual(['Smoker: This field is required']);
    await user.click(screen.getByLabelText('No'));
    await user.click(send());
    expect(host.sent).toHaveBeenCalledTimes(1);
  });
});

import { fireEvent, screen } from '@testing-library/dom';
import { button, chips, input, listed, mountCombobox } from '../test-support/combobox';
import { change } from '../test-support/mount';

const list = (length: number) => Array.from({ length }, (_, index) => `tag ${index}`).join('\n');

describe('free text', () => {
  it('is in the model as it is typed, and Escape leaves it there', async () => {
    const { user, control } = await mountCombobox('freeText', { options: ['Oslo'], value: 'Lima' });
    await user.clear(input());
    await user.keyboard('Os');
    expect([control.value, listed()]).toEqual(['Os', ['Oslo']]);
    await user.keyboard('{Escape}{Tab}');
    expect([control.value, input().value, control.valid]).toEqual(['Os', 'Os', true]);
  });

  it('has no list when nothing matches, so Enter submits', async () => {
    const { user, host } = await mountCombobox('freeText', { options: ['Oslo'] });
    await user.type(input(), 'New town');
    expect(screen.queryByText('No results')).toBeNull();
    await user.keyboard('{Enter}');
    expect(host.submitted.mock.calls).toEqual([['New town']]);
  });

  it('becomes the option that it spells out, even one that was still loading', async () => {
    const { user, host, control } = await mountCombobox('freeText valueWith="id" displayWith="name"');
    await change(() => host.loading.set(true));
    await user.type(input(), 'oslo{Tab}');
    await change(() => [host.options.set([{ id: 1, name: 'Oslo' }]), host.loading.set(false)]);
    expect([control.value, input().value]).toEqual([1, 'Oslo']);
  });

  it('is made into an option once, when it is left', async () => {
    const create = jest.fn((name) => ({ id: 9, name }));
    const attributes = '[createWith]="create" valueWith="id" displayWith="name"';
    const { user, control } = await mountCombobox(attributes, { members: { create } });
    await user.type(input(), ' Rome {Tab}');
    await user.click(button('Send'));
    expect([control.value, input().value, create.mock.calls]).toEqual([9, 'Rome', [['Rome']]]);
  });
});

describe('tags', () => {
  const start = (scene = {}, attributes = '') =>
    mountCombobox(`multiple freeText ${attributes}`, { value: [], ...scene });

  it.each([
    ['red{Enter}blue{Enter}', ['red', 'blue'], ''],
    ['red, dark blue,gr', ['red', 'dark blue'], 'gr'],
    ['红，蓝、', ['红', '蓝'], ''],
    [', ,', [], ''],
    ['red,RED,red{Enter}', ['red'], ''],
    ['resume,résumé,', ['resume', 'résumé'], ''],
    ['red{Tab}', ['red'], ''],
    ['red,blue,{Backspace}', ['red'], ''],
  ])('from the keys %s are %j', async (keys, tags, left) => {
    const { user, control, host } = await start();
    // All in one go, with no render between the keys.
    await user.type(input(), keys);
    expect([control.value, chips(), input().value.trim()]).toEqual([tags, tags, left]);
    expect(host.submitted).not.toHaveBeenCalled();
  });

  it('are explained, and spoken as they come', async () => {
    const { user, spoken } = await start();
    expect(input()).toHaveAccessibleDescription('Press Enter or type a comma after each item');
    expect(screen.queryByRole('button', { name: 'Show options' })).toBeNull();
    await user.type(input(), 'red{Enter}');
    await user.keyboard('Red{Enter}');
    expect(spoken()).toEqual(['Added red', 'red is already added']);
  });

  it('leave Enter to the form while the box is empty', async () => {
    const { user, host } = await start({ value: ['red'] });
    await user.type(input(), '{Enter}');
    expect(host.submitted.mock.calls).toEqual([[['red']]]);
  });

  it.each([undefined, 'blur', 'submit'])('include the text in the box at a submit (updateOn %s)', async (updateOn) => {
    const { user, host } = await start({ updateOn });
    await user.type(input(), 'red');
    await change(() => input().form!.requestSubmit());
    expect(host.submitted.mock.calls).toEqual([[['red']]]);
  });

  it('take each item of a pasted list once', async () => {
    const { user, control, spoken } = await start({ value: ['b'] });
    await user.type(input(), 'x');
    await user.paste('a, b\r\nc\td; C,,e');
    expect([control.value, input().value]).toEqual([['b', 'xa', 'c', 'd', 'e'], '']);
    expect(spoken()).toEqual(['4 added']);
  });

  it('take a list of 100, and refuse one of 101 at once', async () => {
    const { user, control, spoken } = await start();
    await user.click(input());
    await user.paste(list(101));
    expect(control.value).toEqual([]);
    expect(input()).toHaveAccessibleDescription(/Error: The list is too long. Add at most 100 items at a time/);
    expect(spoken()).toEqual(['Pick: The list is too long. Add at most 100 items at a time']);
    expect(input().value).toMatch(/^tag 0, .*, tag 100$/);
    await user.clear(input());
    await user.paste(list(100));
    expect(control.value).toHaveLength(100);
    expect(control.valid).toBe(true);
  });

  it('take the spelling of an option, which may have a comma', async () => {
    const { user, control } = await start({ options: ['Angular', 'Korea, South'] });
    await user.type(input(), 'angular,');
    await user.keyboard('korea, south{Enter}');
    expect(control.value).toEqual(['Angular', 'Korea, South']);
  });

  it('leave in the box what createWith refuses', async () => {
    const create = (text: string) => (text.includes('@') ? text : null);
    const { user, control } = await start({ members: { create } }, '[createWith]="create"');
    await user.click(input());
    await user.paste('a@x.org, bob, c@x.org');
    expect([control.value, input().value, control.valid]).toEqual([['a@x.org', 'c@x.org'], 'bob', false]);
    expect(input()).toHaveAccessibleDescription(/Error: bob cannot be chosen/);
    await user.type(input(), '@x.org{Enter}');
    expect([control.value, control.valid]).toEqual([['a@x.org', 'c@x.org', 'bob@x.org'], true]);
  });

  it('wait for an input method to finish before a comma counts', async () => {
    const { user, control } = await start();
    await user.click(input());
    fireEvent.compositionStart(input());
    await change(() => fireEvent.input(input(), { target: { value: 'あか、' }, isComposing: true }));
    expect(control.value).toEqual([]);
    await change(() => fireEvent.input(input(), { target: { value: '赤、' }, isComposing: true }));
    await change(() => fireEvent.compositionEnd(input()));
    expect([control.value, input().value]).toEqual([['赤'], '']);
  });
});

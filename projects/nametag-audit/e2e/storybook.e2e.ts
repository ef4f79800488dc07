import { expect, test } from '@playwright/test';
import { serve } from '../src/serve';
import { audit, coverageOf, folder, reasonsOn } from './test-support/command';
import { field } from './test-support/pages';

const INVALID = field('email', 'aria-invalid="true"');

/** What each story renders, and the event with which it ends a second later. */
const STORIES: Record<string, [markup: string, event: string]> = {
  'input--default': [INVALID, 'storyFinished'],
  'input--with-error': [INVALID, 'storyFinished'],
  'played--default': [INVALID, 'storyFinished'],
  'input--nameless': ['<input>', 'storyFinished'],
  'input--throws': [field('email'), 'playFunctionThrewException'],
  'input--blank': ['', 'storyFinished'],
};

// A stand-in with Storybook's index and channel. The project's own Storybook is audited, too.
function storybook() {
  const entries = Object.keys(STORIES).map((id) => ({
    id,
    type: 'story',
    tags: id.startsWith('played') ? ['play-fn'] : [],
  }));
  return folder({
    'index.html': '<script src="./sb-manager/runtime.js"></script>',
    'index.json': JSON.stringify({ v: 5, entries: { ...entries, docs: { id: 'input--docs', type: 'docs' } } }),
    'iframe.html': `<!doctype html><body><div id="storybook-root">Loading</div><script>
      const [markup, ending] = ${JSON.stringify(STORIES)}[new URLSearchParams(location.search).get('id')];
      const events = {};
      window.__STORYBOOK_ADDONS_CHANNEL__ = { last: (event) => events[event] };
      setTimeout(() => {
        document.querySelector('div').replaceChildren(document.createRange().createContextualFragment(markup));
        events[ending] = [{ message: 'no such button' }];
      }, 1000);</script>`,
  });
}

for (const way of ['folder', 'URL']) {
  test(`audits each story of a Storybook ${way} once it has finished`, async () => {
    const built = storybook();
    const server = await serve(built);
    const report = await audit(way === 'URL' ? server.origin : built);
    server.close();
    const storyOf = (page: string) => /id=([^&]+)/.exec(page)?.[1];
    expect(report.code).toBe(2);
    expect(report.pages.map(storyOf)).toEqual(Object.keys(STORIES));
    expect(report.findings.map(({ page, rule }) => `${storyOf(page)} ${rule}`)).toEqual([
      'input--default premature-error',
      'input--nameless label',
    ]);
    expect(report.failures.map(({ message }) => message)).toEqual(['The story is broken: no such button']);
    expect(reasonsOn(report, 'input--blank&viewMode=story')).toEqual(['empty-story']);
  });
}

test("honours a story's accessibility parameters and its tags, and counts its fields", async () => {
  const off = { label: { enabled: false } };
  /** What each story's file says. As in Storybook, "todo" is in force wherever it says nothing. */
  const own: Record<string, object> = {
    plain: {},
    off: { test: 'off' },
    disabled: { disable: true },
    todo: { test: 'todo' },
    listed: { config: { rules: [{ id: 'label', enabled: false }] } },
    keyed: { options: { rules: { ...off, 'empty-heading': { enabled: true } } } },
    excluded: { context: { exclude: ['input'] } },
    untagged: {},
  };
  const entries = Object.keys(own).map((id) => ({ id, tags: id === 'untagged' ? ['dev'] : ['dev', 'test'] }));
  const built = folder({
    'index.json': JSON.stringify({ v: 5, entries }),
    'iframe.html': `<!doctype html><body><h2></h2><input><script>
      const id = new URLSearchParams(location.search).get('id');
      const a11y = ${JSON.stringify(own)}[id];
      const events = { storyPrepared: [{ id, parameters: { a11y: { test: 'todo', ...a11y } } }], storyFinished: [] };
      window.__STORYBOOK_ADDONS_CHANNEL__ = { last: (event) => events[event] };
      const loadCSFFileByStoryId = async () => ({ meta: {}, stories: { [id]: { parameters: { a11y } } } });
      window.__STORYBOOK_PREVIEW__ = { storyStoreValue: { loadCSFFileByStoryId } };</script>`,
  });
  const report = await audit(built, '--submit');
  const storyOf = (page: string) => /id=([^&]+)/.exec(page)?.[1];
  expect(report.findings.map(({ page, rule }) => `${storyOf(page)} ${rule}`)).toEqual([
    'plain label',
    'keyed empty-heading',
  ]);
  expect(report.notes).toContainEqual({
    page: expect.stringContaining('id=todo'),
    message: expect.stringContaining('To do: label'),
  });
  const skipped = report.coverage.filter(({ leftOut }) => leftOut.some(({ reason }) => reason === 'story-off'));
  expect(skipped.map(({ page }) => storyOf(page))).toEqual(['off', 'disabled', 'untagged']);
  expect(coverageOf(report, 'plain&viewMode=story')).toMatchObject({
    fields: { found: 1, checked: 1, submitted: 0 },
    untested: [{ reason: 'outside-form' }],
  });
});

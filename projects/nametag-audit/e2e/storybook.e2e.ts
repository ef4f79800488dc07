import { expect, test } from '@playwright/test';
import { serve } from '../src/serve';
import { audit, folder } from './test-support/command';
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
    expect(report.failures.map(({ message }) => message)).toEqual([
      'The story is broken: no such button',
      'The story is blank.',
    ]);
  });
}

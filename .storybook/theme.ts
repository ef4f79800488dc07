import type { Decorator } from '@storybook/angular-vite';
import { GLOBALS_UPDATED, SET_GLOBALS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

const root = document.documentElement;
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const channel = addons.getChannel();

function colorScheme(theme: string): string {
  return theme === 'system' ? 'light dark' : theme;
}

// A page with no story runs no decorator, so the toolbar is followed here.
for (const event of [SET_GLOBALS, GLOBALS_UPDATED]) {
  channel.on(event, ({ globals }) => {
    root.style.colorScheme = colorScheme(globals.theme);
  });
}

/** Applies the theme and direction to the whole page, or on a docs page to the story's frame alone. */
export const withThemeAndDirection: Decorator = (story, { canvasElement, globals }) => {
  const frame = canvasElement.closest<HTMLElement>('.docs-story');
  root.dir = 'ltr';
  (frame ?? root).dir = globals['direction'];
  (frame ?? root).style.colorScheme = colorScheme(globals['theme']);
  return story();
};

export function isDark(): boolean {
  return root.style.colorScheme === 'dark' || (root.style.colorScheme !== 'light' && systemIsDark.matches);
}

export function onThemeChange(notify: () => void): () => void {
  channel.on(GLOBALS_UPDATED, notify);
  systemIsDark.addEventListener('change', notify);
  return () => {
    channel.off(GLOBALS_UPDATED, notify);
    systemIsDark.removeEventListener('change', notify);
  };
}
